// How a query comes by its index. Where one can be kept, it is made once for a corpus, with its text.
import { WrongUse } from '../../language/message.ts'
import { isOfVerses } from '../../text/fields.ts'
import type { CountBy } from '../count-by.ts'
import { headsBy, stopwordHeadsBy } from '../heads.ts'
import type { Run } from '../run.ts'
import type { Grouping } from './groups.ts'
import type { OwnLabel } from './parameters.ts'
import { sampleOf, type Sample } from './sample.ts'
import { searchLayers } from './search-layers.ts'
import { needsTags, searchIn, type Search } from './search-terms.ts'
import { searcher, type Hit } from './search.ts'
import { warnOfUnlisted, type StopwordLists } from './stopwords.ts'
import { joinPassages, recounter, type IndexedPassage, type WordIndex } from './word-index.ts'

type Reading = { query: Search | null; keepsText: boolean }
type Searched = WordIndex & { hits: Hit[] }

/** How the words are to be counted and grouped. `isTagged` asks for their tags even where they count as written. */
export type Indexing = { countBy: CountBy; by?: Grouping; isTagged?: boolean }

/** A unit's words and its matches. Without the text they take four bytes each, and as many again for their tags. */
const passages = searchLayers('searched passages', ({ query, keepsText }: Reading) => ({
  query,
  valueOf(passage, hits) {
    if (!keepsText) passage.printed = null
    return { passage, hits }
  },
}))
// Each chunk brings its own list of words, so a larger one leaves fewer to be joined.
passages.written.chunkBytes = ({ keepsText }) => (keepsText ? 16 : 4) << 20

/** What the queries that take an index have in common. */
export const INDEXED = { needs: Object.values(passages), readsFilesOnce: true }

/** Grouping by form or by metre takes an index of its own, in which a unit has a passage for each. */
const splitBy = (by?: Grouping): string[] => (by !== undefined && isOfVerses(by) ? [by] : [])

/** The cache holds two of each kind, since a comparison may span two corpora. One tagging serves every way to count. */
async function read(run: Run, reading: Reading, { countBy, by: grouping, isTagged }: Indexing): Promise<Searched> {
  const [kind, by] = [isTagged || countBy !== 'written' ? 'tagged' : 'written', splitBy(grouping)] as const
  const index = await run.keep(`${kind} index`, { ...reading, by }, async () => {
    const [all, hits] = [[] as IndexedPassage[], [] as Hit[][]]
    for await (const { unit, value } of run.each(passages[kind], reading, by)) {
      all.push(Object.assign(value.passage, { unit }))
      hits.push(value.hits)
    }
    return { ...joinPassages(all), hits: hits.flat() }
  })
  if (countBy === 'written') return index
  return run.keep('recounted index', { ...reading, by, countBy }, async () => {
    const recount = recounter(countBy)
    const recounted = new Map(index.passages.map((passage) => [passage, recount(passage)]))
    const passages = [...recounted.values()]
    const hits = index.hits.map((hit) => ({ ...hit, passage: recounted.get(hit.passage)! }))
    return { words: passages[0]?.words ?? [], passages, hits, stopwordHead: await stopwordHeadsBy(countBy) }
  })
}

export async function indexOf(run: Run, indexing: Indexing): Promise<WordIndex> {
  if (!run.isLasting || splitBy(indexing.by).length > 0)
    return read(run, { query: null, keepsText: run.isLasting }, indexing)
  const { corpora, isSelected } = await run.within()
  const index = await read(run.on(corpora), { query: null, keepsText: true }, indexing)
  return { ...index, passages: index.passages.filter(({ unit }) => isSelected(unit)) }
}

/** The matches come with the index that they point into. */
export function matchesOf(run: Run, asked: Search & Indexing): Promise<Searched> {
  const query = searchIn(asked)
  const isTagged = asked.isTagged || needsTags(query)
  const indexing = { countBy: query.countBy, by: asked.by, isTagged }
  if (!run.isLasting) return read(run, { query, keepsText: false }, indexing)
  return run.keep('matches', { query, by: splitBy(asked.by), isTagged }, async () => {
    const index = await indexOf(run, indexing)
    return { ...index, hits: searcher(query, await headsBy(query.countBy))(index.passages) }
  })
}

export type Counting = Indexing & { stopwords: StopwordLists; labels?: OwnLabel[] | null }

/** Takes the selection's index unless it is given one. Labels change it in place, and come only where it is not kept. */
export async function sampleFor(run: Run, counting: Counting, given?: WordIndex): Promise<Sample> {
  const { stopwords, labels } = counting
  const index = given ?? (await indexOf(run, counting))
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
