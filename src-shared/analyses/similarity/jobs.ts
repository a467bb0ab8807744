import type { Chunk, Mapper, Reducer } from '../job.ts'
import type { Run } from '../run.ts'
import { eachPairOnce, findPairs, rowSpans, spansOf, type FoundPairs, type RowSpan, type Search } from './all-pairs.ts'
import { dealPostings, postingsOf, scoreTerms, type ScoredPairs, type TermJoin } from './term-join.ts'
import { rowCount } from './vectors.ts'

/** Postings on their way to the worker that has their terms, and the pairs that have come back. */
interface Joining {
  postings: Int32Array[]
  found: ScoredPairs[]
}

/** Few enough that they are always one batch: a term's postings must all meet in the same shuffle. */
const MOST_SPANS = 256
const title = 'Comparing'

/** Every span of rows probes the same index, so the cut changes nothing. */
const probeRows: Mapper<Search, RowSpan & Chunk, FoundPairs> = {
  name: 'similar pairs',
  map: (span, search) => findPairs(search, span),
}

/** For an engine with a shuffle. */
const shuffleTerms: Reducer<TermJoin, RowSpan & Chunk, Joining> = {
  name: 'shuffle terms',
  map: (span, join) => ({ postings: [postingsOf(join, span)], found: [] }),
  empty: () => ({ postings: [], found: [] }),
  merge: (left, right) => ({ postings: left.postings.concat(right.postings), found: left.found.concat(right.found) }),
  scatter: ({ postings }, shares) => dealPostings(postings, shares).map((list) => ({ postings: [list], found: [] })),
  reduce: ({ postings }, join) => ({ postings: [], found: [scoreTerms(join, postings)] }),
}

/** For an engine without one: the postings are dealt out before the work begins. */
const scoreShare: Mapper<TermJoin, Chunk & { postings: Int32Array }, ScoredPairs> = {
  name: 'score shares of terms',
  map: ({ postings }, join) => scoreTerms(join, [postings]),
}

export const jobs = [probeRows, shuffleTerms, scoreShare]

export function searchPairs(run: Run, search: Search, estimate: number): AsyncIterable<FoundPairs> {
  return run.map(probeRows, search, spansOf(search, estimate), { title, total: rowCount(search.index.vectors) })
}

export async function joinByTerm(run: Run, join: TermJoin, shares: number = 16): Promise<ScoredPairs> {
  const total = rowCount(join.vectors)
  function* dealt(): Generator<Chunk & { postings: Int32Array }> {
    const all = postingsOf(join, { from: 0, to: total })
    for (const postings of dealPostings([all], shares)) yield { postings, bytes: total / shares }
  }
  let found: ScoredPairs[] = []
  if (run.canShuffle) {
    found = (await run.reduce(shuffleTerms, join, rowSpans(total, total / MOST_SPANS), { title, total })).found
  } else for await (const some of run.map(scoreShare, join, dealt(), { title, total })) found.push(some)
  return { ...eachPairOnce(found), scored: found.reduce((sum, { scored }) => sum + scored, 0) }
}
