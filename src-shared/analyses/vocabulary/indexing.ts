// How a query comes by its index. Where it can be kept it comes from stored postings, and else from one walk.
import { Refusal, WrongUse } from '../../language/message.ts'
import { isOfVerses } from '../../text/fields.ts'
import { keyOf } from '../../text/unit.ts'
import type { CountBy } from '../count-by.ts'
import { stopwordHeadsBy } from '../heads.ts'
import type { Run } from '../run.ts'
import type { Grouping } from './groups.ts'
import { lookUpPhrases, visitPhrases } from './look-up.ts'
import type { OwnLabel } from './parameters.ts'
import { sampleOf, type Sample } from './sample.ts'
import { searchLayers } from './search-layers.ts'
import { needsTags, searchIn, type Search } from './search-terms.ts'
import { hitOnWords, MOST_HITS, runAround, type Hit } from './search.ts'
import { warnOfUnlisted, type StopwordLists } from './stopwords.ts'
import { STORED_NEEDS, storedIndex } from './stored-index.ts'
import { joinPassages, recounter, type IndexedPassage, type WordIndex } from './word-index.ts'

type Searched = WordIndex & { hits: Hit[] }

/** How the words are to be counted and grouped. `isTagged` asks for their tags even where they count as written. */
export type Indexing = { countBy: CountBy; by?: Grouping; isTagged?: boolean }

/** A unit's words and its matches. Without the text they take four bytes each, and as many again for their tags. */
const passages = searchLayers('searched passages', (query: Search | null) => ({
  query,
  valueOf: (passage, hits) => ({ passage: Object.assign(passage, { printed: null }), hits }),
}))
// Each chunk brings its own list of words, so a larger one leaves fewer to be joined.
passages.written.chunkBytes = () => 4 << 20

/** An expression is tried on the text, which no index has. */
const { written: expressionHits } = searchLayers('expression hits', (query: Search) => ({
  query: { ...query, countBy: 'written' },
  valueOf: (_, hits) => hits.map(({ passage, ...hit }) => hit),
}))

/** What the queries that take an index have in common. */
export const INDEXED = { needs: [...Object.values(passages), expressionHits, ...STORED_NEEDS], readsFilesOnce: true }

/** Grouping by form or by metre takes an index of its own, in which a unit has a passage for each. */
const splitBy = (by?: Grouping): string[] => (by !== undefined && isOfVerses(by) ? [by] : [])

const isWalked = (run: Run, { by }: Indexing): boolean => !run.isLasting || splitBy(by).length > 0

/** The cache holds two of each kind, since a comparison may span two corpora. One tagging serves every way to count. */
async function read(run: Run, query: Search | null, indexing: Indexing): Promise<Searched> {
  const { countBy, isTagged } = indexing
  const [kind, by] = [isTagged || countBy !== 'written' ? 'tagged' : 'written', splitBy(indexing.by)] as const
  const index = await run.keep(`${kind} index`, { query, by }, async (): Promise<Searched> => {
    if (!isWalked(run, indexing)) return { ...(await storedIndex(run, kind)), hits: [] }
    const [all, hits] = [[] as IndexedPassage[], [] as Hit[][]]
    for await (const { unit, value } of run.each(passages[kind], query, by)) {
      all.push(Object.assign(value.passage, { unit }))
      hits.push(value.hits)
    }
    return { ...joinPassages(all), hits: hits.flat() }
  })
  if (countBy === 'written') return index
  return run.keep('recounted index', { query, by, countBy }, async () => {
    const recount = recounter(countBy)
    const recounted = new Map(index.passages.map((passage) => [passage, recount(passage)]))
    const passages = [...recounted.values()]
    const hits = index.hits.map((hit) => ({ ...hit, passage: recounted.get(hit.passage)! }))
    return { words: passages[0]?.words ?? [], passages, hits, stopwordHead: await stopwordHeadsBy(countBy) }
  })
}

export function indexOf(run: Run, indexing: Indexing): Promise<WordIndex> {
  return read(run, null, indexing)
}

/** The matches come with the index that they point into. */
export function matchesOf(run: Run, asked: Search & Indexing): Promise<Searched> {
  const query = searchIn(asked)
  const isTagged = asked.isTagged || needsTags(query)
  const indexing = { countBy: query.countBy, by: asked.by, isTagged }
  if (isWalked(run, indexing)) return read(run, query, indexing)
  return run.keep('matches', { query, isTagged }, async () => {
    const index = await indexOf(run, indexing)
    return { ...index, hits: await (query.regex ? expressionsIn : phrasesIn)(run, query, index) }
  })
}

async function phrasesIn(run: Run, query: Search, { passages }: WordIndex): Promise<Hit[]> {
  const [byUnit, hits] = [new Map(passages.map((passage) => [passage.found, passage])), [] as Hit[]]
  visitPhrases(await lookUpPhrases(run, query), (unit, from, to) => {
    const passage = byUnit.get(unit)
    if (!passage) throw new Refusal('textsChanged')
    hits.push(hitOnWords(passage, from, to, runAround(passage, from)))
  })
  return hits
}

async function expressionsIn(run: Run, query: Search, { passages }: WordIndex): Promise<Hit[]> {
  const [byUnit, hits] = [new Map(passages.map((passage) => [keyOf(passage.unit), passage])), [] as Hit[]]
  for await (const { unit, value } of run.each(expressionHits, query)) {
    // An import may have brought it since.
    const passage = byUnit.get(keyOf(unit))
    for (const hit of passage ? value : [])
      if (hits.push({ ...hit, passage: passage! }) > MOST_HITS) throw new Refusal('tooManyHits')
  }
  return hits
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
