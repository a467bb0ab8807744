// From a poem's entry, or from a citation, to the verse itself. Only the units that may hold it are read.
import type { FoundVerse, MissingVerse } from '../../../src-shared/contract/look-up.ts'
import { groupBy } from '../../../src-shared/table/group-by.ts'
import { citedAt } from '../../../src-shared/text/citing.ts'
import type { Level } from '../../../src-shared/text/document.ts'
import { matchesCitation, numberOf, type Citation } from '../../../src-shared/text/places/citation.ts'
import { placesOf } from '../../../src-shared/text/places/places.ts'
import { refOf } from '../../../src-shared/text/places/ref.ts'
import type { Library } from '../../library/client.ts'
import { withTexts } from '../../library/units.ts'
import { numbered, type Contents, type Entry } from './contents.ts'

/** In characters, for a paragraph of prose. */
const LONGEST_SHOWN = 200

type PlacedLine = Pick<FoundVerse, 'text' | 'passage'> & { place: Level[] }

async function* linesOf(library: Library, entries: readonly Entry[]): AsyncGenerator<PlacedLine> {
  const byUnit = groupBy(entries, ({ unit }) => unit)
  const lists = byUnit.values()
  for await (const unit of withTexts(library, [...byUnit.keys()])) {
    const places = placesOf(unit)
    for (const { from, to } of lists.next().value!) {
      for (let at = from; at < Math.min(to, places.length); at++) {
        const [place, { start, end }] = [places[at], unit.lines[at]]
        const text = unit.text.slice(start, Math.min(end, start + LONGEST_SHOWN))
        if (place) yield { place, text, passage: { sectionId: unit.id, start, end } }
      }
    }
  }
}

/** The entries are of one work. */
async function firstVerse(
  library: Library,
  entries: readonly Entry[],
  isWanted: (place: Level[]) => boolean,
): Promise<FoundVerse | null> {
  for await (const { place, ...line } of linesOf(library, entries)) {
    if (isWanted(place)) return { ...line, title: null, citation: citedAt(entries[0].unit.work, refOf(place)).citation }
  }
  return null
}

/** After its argument, if it has more than that. */
export async function openingOf(library: Library, entry: Entry): Promise<FoundVerse | null> {
  const isOwn = (place: Level[]): boolean => !place.slice(entry.place.length).some(({ type }) => type === 'argument')
  const verse = (await firstVerse(library, [entry], isOwn)) ?? (await firstVerse(library, [entry], () => true))
  return verse && { ...verse, citation: citedAt(entry.unit.work, entry.ref).citation, title: entry.title }
}

async function missingIn(library: Library, entry: Entry, ref: string, numbers: string[]): Promise<MissingVerse> {
  let last = entry.place
  for await (const { place } of linesOf(library, [entry])) last = place
  return { within: citedAt(entry.unit.work, ref).citation, numbers, last: refOf(last) }
}

/** As far as both go. */
const agree = (levels: readonly Level[], numbers: readonly string[]): boolean =>
  levels.every((level, at) => at >= numbers.length || numberOf(level) === numbers[at])
const begins = (levels: readonly Level[], numbers: readonly string[]): boolean =>
  levels.length >= numbers.length && agree(levels, numbers)

/** The numbers count within one poem, in all the units that it runs over. */
async function inPoem(
  library: Library,
  { entries }: Contents,
  poem: Entry,
  numbers: string[],
): Promise<FoundVerse | MissingVerse> {
  const parts = entries.filter(({ ref }) => ref === poem.ref)
  const verse = await firstVerse(library, parts, (place) => begins(place.slice(poem.place.length), numbers))
  return verse ?? missingIn(library, parts.at(-1)!, poem.ref, numbers)
}

/** What a citation finds in one work: nothing, if its words name neither the work nor a part of it. */
export async function citedIn(
  library: Library,
  contents: Contents,
  citation: Citation,
): Promise<(FoundVerse | MissingVerse)[]> {
  const { numbers } = citation
  const unmet = citation.words.filter((word) => !contents.words.all.includes(` ${word}`))
  const hasUnmet = (words: string): boolean => unmet.every((word) => words.includes(` ${word}`))
  const named = contents.entries.filter(({ words }) => hasUnmet(words.part))
  if (named.length === 0) {
    // "infinito 3" names a poem that the edition cites by its number.
    const poem = contents.entries.find(({ words }) => hasUnmet(words.title))
    return poem ? [await inPoem(library, contents, poem, numbers)] : []
  }
  // A poem that is cited by its title must be named.
  const isMeant = ({ place }: Entry): boolean => unmet.length > 0 || place.length === 0 || numbered(place).length > 0
  const meant = named.some(isMeant) ? named.filter(isMeant) : named.slice(0, 1)
  const near = meant.filter(({ place }) => agree(numbered(place), numbers) || agree(place, numbers))
  const found: FoundVerse[] = []
  // "dante 5 100" is a verse in each cantica.
  for (const entries of groupBy(near, ({ words }) => words.part).values()) {
    const verse = await firstVerse(library, entries, (place) => matchesCitation(place, citation, contents.words.all))
    if (verse) found.push(verse)
  }
  if (found.length > 0) return found
  const poem = meant.findLast(({ place }) => numbered(place).length < numbers.length && agree(numbered(place), numbers))
  if (poem) return [await missingIn(library, poem, poem.ref, numbers.slice(numbered(poem.place).length))]
  const last = named.at(-1)!
  const part = unmet.length > 0 ? last.place.filter(({ title }) => title !== undefined) : []
  return [await missingIn(library, meant.length > 1 ? meant.at(-1)! : last, refOf(part), numbers)]
}

/** Numbers count within `here`. More of them, down to a verse, reach its neighbours: `5 100` from Inferno III. */
export async function citedFrom(
  library: Library,
  contents: Contents,
  here: Entry,
  numbers: string[],
): Promise<FoundVerse | MissingVerse> {
  const own = await inPoem(library, contents, here, numbers)
  for (let depth = here.place.length - 1; depth >= 0 && 'last' in own && numbers.length > 1; depth--) {
    const outer = refOf(here.place.slice(0, depth))
    const near = contents.entries.filter(
      ({ place }) => agree(place.slice(depth), numbers) && refOf(place.slice(0, depth)) === outer,
    )
    const isCited = (place: Level[]): boolean =>
      place.length === depth + numbers.length && begins(place.slice(depth), numbers)
    const verse = await firstVerse(library, near, isCited)
    if (verse) return verse
  }
  return own
}
