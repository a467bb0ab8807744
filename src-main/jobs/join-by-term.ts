import { eachPairOnce, type Pairs, type RowSpan } from '../../src-shared/analyses/similarity/all-pairs.ts'
import { dealPostings, postingsOf, scoreTerms } from '../../src-shared/analyses/similarity/term-join.ts'
import type { ScoredPairs, TermJoin } from '../../src-shared/analyses/similarity/term-join.ts'
import { rowCount } from '../../src-shared/analyses/similarity/vectors.ts'
import { runJob, type RunControl, type Timings } from '../engines/run.ts'
import type { Chunk, Job } from '../../src-shared/analyses/job.ts'

/** Postings on their way to the worker that has their terms, and the pairs that have come back. */
interface Joining {
  postings: Int32Array[]
  found: ScoredPairs[]
}

export type Joined = Pairs & { scored: number }

/** Few enough that they are always one batch: a term's postings must all meet in the same shuffle. */
const MOST_SPANS = 256

const gathering = {
  empty: (): Joining => ({ postings: [], found: [] }),
  merge: (left: Joining, right: Joining): Joining => ({
    postings: left.postings.concat(right.postings),
    found: left.found.concat(right.found),
  }),
  finish: ({ found }: Joining): Joined => ({
    ...eachPairOnce(found),
    scored: found.reduce((sum, { scored }) => sum + scored, 0),
  }),
}

/** For an engine with a shuffle. Its input is the number of rows, which progress counts. */
export const shuffleTerms: Job<number, TermJoin, Chunk & RowSpan, Joining, Joined> = {
  name: 'shuffle terms',
  ...gathering,
  *split(rows) {
    const size = Math.ceil(rows / MOST_SPANS)
    for (let from = 0; from < rows; from += size) {
      const to = Math.min(rows, from + size)
      yield { from, to, bytes: to - from }
    }
  },
  map: (span, join) => ({ postings: [postingsOf(join, span)], found: [] }),
  scatter: ({ postings }, shares) => dealPostings(postings, shares).map((list) => ({ postings: [list], found: [] })),
  reduce: ({ postings }, join) => ({ postings: [], found: [scoreTerms(join, postings)] }),
}

/** For an engine without one: the postings are dealt out before the work begins. */
export const scoreShares: Job<Int32Array[], TermJoin, Chunk & { postings: Int32Array }, Joining, Joined> = {
  name: 'score shares of terms',
  ...gathering,
  split: (shares) => shares.map((postings) => ({ postings, bytes: postings.byteLength })),
  map: ({ postings }, join) => ({ postings: [], found: [scoreTerms(join, [postings])] }),
}

export async function joinByTerm(
  join: TermJoin,
  control: RunControl,
  shares: number = 16,
): Promise<{ result: Joined; timings: Timings }> {
  const rows = rowCount(join.vectors)
  if (control.engine.shuffle) return runJob(shuffleTerms, rows, join, control)
  return runJob(scoreShares, dealPostings([postingsOf(join, { from: 0, to: rows })], shares), join, control)
}
