// How a query comes by its index. Where one can be kept, it is made once for a corpus, with its text.
import { WrongUse } from '../../language/message.ts'
import type { Layer } from '../../layers/layer.ts'
import { tokens } from '../../layers/tokens.ts'
import { isOfVerses } from '../../text/fields.ts'
import { headOf } from '../../text/unit.ts'
import type { Run } from '../run.ts'
import type { Grouping } from './groups.ts'
import type { OwnLabel } from './parameters.ts'
import { sampleOf, type Sample } from './sample.ts'
import type { Search } from './search-terms.ts'
import { searcher, type Hit } from './search.ts'
import { warnOfUnlisted, type StopwordLists } from './stopwords.ts'
import { joinPassages, type IndexedPassage, type WordIndex } from './word-index.ts'

type Reading = { query: Search | null; keepsText: boolean }
type Searched = WordIndex & { hits: Hit[] }

/** A unit's words and its matches. Without the text they take four bytes each. */
const passages: Layer<{ passage: IndexedPassage; hits: Hit[] }, Reading> = {
  name: 'searched passages',
  version: 1,
  needs: [tokens],
  // Each chunk brings its own list of words, so a larger one leaves fewer to be joined.
  chunkBytes: ({ keepsText }) => (keepsText ? 16 : 4) << 20,
  open({ query, keepsText }) {
    const search = query && searcher(query)
    return (unit, layerOf) => {
      const passage = { ...layerOf(tokens), unit: headOf(unit) }
      const hits = search?.([passage]) ?? []
      if (!keepsText) passage.printed = null
      return { passage, hits }
    }
  },
}

/** What the queries that take an index have in common. */
export const INDEXED = { needs: [passages], readsFilesOnce: true }

/** The cache holds two, since a comparison may span two corpora. */
function read(run: Run, reading: Reading, by: string[] = []): Promise<Searched> {
  return run.keep('word index', { ...reading, by }, async () => {
    const [all, hits] = [[] as IndexedPassage[], [] as Hit[][]]
    for await (const { unit, value } of run.each(passages, reading, by)) {
      all.push(Object.assign(value.passage, { unit }))
      hits.push(value.hits)
    }
    return { ...joinPassages(all), hits: hits.flat() }
  })
}

/** Grouping by form or by metre takes an index of its own, in which a unit has a passage for each. */
const splitBy = (by?: Grouping): string[] => (by !== undefined && isOfVerses(by) ? [by] : [])

export async function indexOf(run: Run, grouping?: Grouping): Promise<WordIndex> {
  const by = splitBy(grouping)
  if (!run.isLasting || by.length > 0) return read(run, { query: null, keepsText: run.isLasting }, by)
  const { corpora, isSelected } = await run.within()
  const { words, passages } = await read(run.on(corpora), { query: null, keepsText: true })
  return { words, passages: passages.filter(({ unit }) => isSelected(unit)) }
}

/** The matches come with the index that they point into. */
export function matchesOf(
  run: Run,
  { search, regex, ignoreAccents, rhyme }: Search,
  grouping?: Grouping,
): Promise<Searched> {
  const [query, by] = [{ search, regex, ignoreAccents, rhyme }, splitBy(grouping)]
  if (!run.isLasting) return read(run, { query, keepsText: false }, by)
  return run.keep('matches', { query, by }, async () => {
    const index = await indexOf(run, grouping)
    return { ...index, hits: searcher(query)(index.passages) }
  })
}

export type Counting = { stopwords: StopwordLists; labels?: OwnLabel[] | null; by?: Grouping }

/** Takes the selection's index unless it is given one. Labels change it in place, and come only where it is not kept. */
export async function sampleFor(run: Run, { stopwords, labels, by }: Counting, given?: WordIndex): Promise<Sample> {
  const index = given ?? (await indexOf(run, by))
  const units = index.passages.map(({ unit }) => unit)
  for (const { label, path, file, folder } of labels ?? []) {
    const under = units.filter(({ work }) => work.key === file || work.key.startsWith(folder))
    if (under.length === 0) throw new WrongUse('labelsNothing', { path })
    for (const unit of under) Object.assign(unit, { work: { ...unit.work, label }, row: undefined })
  }
  warnOfUnlisted(
    run,
    stopwords,
    units.map(({ work }) => work.language),
  )
  return sampleOf(index, stopwords)
}
