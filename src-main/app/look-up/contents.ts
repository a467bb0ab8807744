// The library's works and poems, listed without reading any text.
import { groupBy } from '../../../src-shared/table/group-by.ts'
import { siglumOf } from '../../../src-shared/text/citing.ts'
import type { Level } from '../../../src-shared/text/document.ts'
import { looseWords } from '../../../src-shared/text/loose-pattern.ts'
import { citedLevels } from '../../../src-shared/text/places/places.ts'
import { refOf } from '../../../src-shared/text/places/ref.ts'
import { selectionOf, type Scope } from '../../../src-shared/text/selection.ts'
import type { Work } from '../../../src-shared/text/unit.ts'
import type { Library } from '../../library/client.ts'
import { unitsIn, type ListedUnit } from '../../library/units.ts'

/** Loose words with a space before and after each, so that one `includes` finds a word, its start or a phrase. */
export const spaced = (...texts: (string | null)[]): string => ` ${looseWords(texts.join(' ')).join(' ')} `

/** As much of a poem as one unit holds, or a unit that has no poems. */
export interface Entry {
  unit: ListedUnit
  place: Level[]
  ref: string
  /** Indexes into the unit's lines. */
  from: number
  to: number
  continues: boolean
  title: string | null
  /** These are `spaced`. `part` names the division that it is numbered in, such as Inferno. */
  words: { title: string; incipit: string; part: string }
}

export interface Contents {
  corpusId: number
  work: Work
  /** These are `spaced`. `all` has these three and the work's name. */
  words: { title: string; siglum: string; author: string; all: string }
  entries: Entry[]
}

export const numbered = (place: readonly Level[]): Level[] => place.filter(({ title }) => title === undefined)

function entriesOf(unit: ListedUnit): Entry[] {
  const place = citedLevels(unit.path)
  const whole = { place, ref: refOf(place), from: 0, to: Infinity, title: unit.title, incipit: null }
  const poems = unit.poems?.length ? unit.poems : [{ ...whole, continues: unit.before !== undefined }]
  return poems.map(({ place, ref, from, to, continues, title, incipit }) => {
    const named = place.flatMap(({ title }) => title ?? [])
    const words = { title: spaced(title), incipit: spaced(incipit), part: spaced(...named) }
    return { unit, place, ref, from, to, continues, title, words }
  })
}

export async function contentsOf(library: Library, corpusId: number, scope: Scope): Promise<Contents[]> {
  const units = groupBy(await unitsIn(library, selectionOf(scope)), ({ work }) => work)
  return [...units].map(([work, own]) => {
    // "O.F." is typed with its stops or without.
    const all = spaced(work.name, work.author, siglumOf(work), looseWords(siglumOf(work) ?? '').join(''))
    const words = { title: spaced(work.title), siglum: spaced(siglumOf(work)), author: spaced(work.author), all }
    return { corpusId, work, words, entries: own.flatMap(entriesOf) }
  })
}

const kept = new WeakMap<Library, { basis: string; contents: Contents[] }>()

/** Made again when any corpus changes, since a work's name depends on the others. */
export async function libraryContents(library: Library): Promise<Contents[]> {
  const corpora = await library.listCorpora()
  const basis = corpora.map(({ id, revision }) => `${id}:${revision}`).join()
  if (kept.get(library)?.basis !== basis) {
    const lists = await Promise.all(corpora.map(({ id }) => contentsOf(library, id, { level: 'corpus', id })))
    kept.set(library, { basis, contents: lists.flat() })
  }
  return kept.get(library)!.contents
}
