// What the palette and Go to Verse find.
import type { Request, Response } from '../../../src-shared/contract/contract.ts'
import type { Found, FoundPoet, FoundWork } from '../../../src-shared/contract/look-up.ts'
import { groupBy } from '../../../src-shared/table/group-by.ts'
import { authorKey } from '../../../src-shared/text/catalogue/authors.ts'
import { looseWords } from '../../../src-shared/text/loose-pattern.ts'
import { parseCitation, type Citation } from '../../../src-shared/text/places/citation.ts'
import type { Library } from '../../library/client.ts'
import { unitWithId } from '../../library/units.ts'
import { contentsOf, libraryContents, numbered, spaced, type Contents, type Entry } from '../look-up/contents.ts'
import { citedFrom, citedIn, openingOf } from '../look-up/verses.ts'

const MOST = { cited: 12, citedWorks: 40, missing: 3, poets: 6, works: 20, poems: 20 }

/** From 4 for the very words, to 1 where each only begins some word of `own` or of `beside`. Both are `spaced`. */
function likeness(words: readonly string[]): (own: string, beside?: string) => number {
  const [phrase, starts] = [` ${words.join(' ')}`, words.map((word) => ` ${word}`)]
  return (own, beside = '') => {
    if (!starts.some((start) => own.includes(start))) return 0
    if (own.startsWith(phrase)) return own.length === phrase.length + 1 ? 4 : 3
    if (own.includes(phrase)) return 2
    return Number(starts.every((start) => own.includes(start) || beside.includes(start)))
  }
}

/** Those that score, best first, and otherwise in their order. */
function best<Item>(items: readonly Item[], most: number, score: (item: Item) => number): Item[] {
  const scored = items.map((item) => ({ item, score: score(item) })).filter(({ score }) => score > 0)
  return scored
    .sort((a, b) => b.score - a.score)
    .slice(0, most)
    .map(({ item }) => item)
}

function foundWork({ corpusId, work }: Contents): FoundWork {
  return { corpusId, workId: Number(work.key), name: work.name, author: work.author }
}

function poetsIn(all: readonly Contents[]): FoundPoet[] {
  const signed = all.filter(({ work }) => work.author !== null)
  return [...groupBy(signed, ({ work }) => authorKey(work.author!)).values()].map((own) => ({
    name: own[0].work.author!,
    works: own.length,
    first: foundWork(own[0]),
  }))
}

async function cite(
  library: Library,
  all: readonly Contents[],
  citation: Citation,
): Promise<Pick<Found, 'cited' | 'missing'>> {
  const like = likeness(citation.words)
  // First a siglum, then the name of a poet, a work or a cantica, then a poem's title.
  const score = ({ words, entries }: Contents): number => {
    if (citation.words.length === 0 || words.siglum.replaceAll(' ', '') === citation.words.join('')) return 20
    const ofEntry = ({ place, words: { part, title } }: Entry): number => {
      const ofPart = like(part, words.all)
      return ofPart > 0 && numbered(place).length > 0 ? 10 + ofPart : Math.max(ofPart, like(title, words.all))
    }
    const isPoet = citation.words.every((word) => words.author.includes(` ${word} `))
    const ofWork = isPoet ? 4 : like(words.title, words.all) || Math.min(1, like(words.all))
    return entries.reduce((most, entry) => Math.max(most, ofEntry(entry)), ofWork && 10 + ofWork)
  }
  const found: Pick<Found, 'cited' | 'missing'> = { cited: [], missing: [] }
  const likely = best(all, MOST.citedWorks, score)
  for (const contents of likely) {
    const isLikeliest = score(contents) === score(likely[0])
    for (const one of await citedIn(library, contents, citation)) {
      if (!('last' in one)) found.cited.push(one)
      // The likeliest work that lacks the verse is told of, lest another's be taken for it.
      else if (isLikeliest && found.cited.length === 0 && found.missing.length < MOST.missing) found.missing.push(one)
    }
    if (found.cited.length >= MOST.cited) break
  }
  return found
}

/** With nothing typed, it only gets the list of poems ready. */
export async function lookUp(library: Library, { typed, workId }: Request<'library:look-up'>): Promise<Found> {
  const isOpen = ({ work }: Contents): boolean => work.key === String(workId)
  const listed = await libraryContents(library)
  const corpusId = listed.find(isOpen)?.corpusId
  const nearness = (one: Contents): number => Number(isOpen(one)) + Number(one.corpusId === corpusId)
  const all = listed.toSorted((a, b) => nearness(b) - nearness(a))
  const [like, citation] = [likeness(looseWords(typed)), parseCitation(typed)]

  const poems = best(
    all.flatMap(({ entries, words }) => entries.map((entry) => ({ entry, beside: words.all }))),
    MOST.poems,
    ({ entry: { words, continues }, beside }) =>
      continues ? 0 : Math.max(like(words.title, beside), like(words.incipit, beside)),
  )
  const openings = await Promise.all(poems.map(({ entry }) => openingOf(library, entry)))
  const ofWork = ({ words }: Contents): number =>
    Math.max(like(words.title), like(words.siglum), Math.min(1, like(words.all)))
  return {
    poets: best(poetsIn(all), MOST.poets, ({ name }) => like(spaced(name))),
    works: best(all, MOST.works, ofWork).map(foundWork),
    poems: openings.filter((verse) => verse !== null),
    ...(citation
      ? await cite(library, citation.words.length > 0 ? all : all.filter(isOpen), citation)
      : { cited: [], missing: [] }),
  }
}

export async function lookUpVerse(
  library: Library,
  { typed, sectionId, offset }: Request<'verse:look-up'>,
): Promise<Response<'verse:look-up'>> {
  // Here "v." can only be the verse.
  const citation = parseCitation(typed.replace(/^\s*vv?\./, ''))
  if (!citation || citation.words.length > 0) return null
  const [{ corpusId }, { work, lines }] = [await library.placeSection(sectionId), await unitWithId(library, sectionId)]
  const [contents] = await contentsOf(library, corpusId, { level: 'work', id: Number(work.key) })
  const line = lines.findLastIndex(({ start }) => start <= offset)
  const own = contents.entries.filter(({ unit }) => unit.id === sectionId)
  return citedFrom(library, contents, own.find(({ to }) => line < to) ?? own.at(-1)!, citation.numbers)
}
