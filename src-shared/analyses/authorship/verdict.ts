import { ranked, type Method } from './judge.ts'

/** `nearest` is Delta's, whose distances have no scale by which to say more. */
export type Verdict = 'likely' | 'close' | 'no fit' | 'too short' | 'little known' | 'nearest'

export const LEAST_VERSES = 100
/** A candidate with fewer verses is seldom chosen, and among such the longest wins by length. */
export const THIN_CANDIDATE = 400
/** docs/authorship.md says how often each verdict is right. */
const LEAST_SCORE = 0.08
const LEAST_LEAD = 0.04

/** `known` has the number of each candidate's verses. */
export function verdictOn(
  scores: readonly number[],
  verses: number,
  method: Method,
  known?: readonly number[],
): Verdict {
  const order = ranked(scores)
  const [first, second] = order.map((at) => scores[at])
  if (verses < LEAST_VERSES) return 'too short'
  if (method !== 'classifier') return 'nearest'
  if (known && known[order[0]] < THIN_CANDIDATE) return 'little known'
  if (first < LEAST_SCORE) return 'no fit'
  return first - second < LEAST_LEAD ? 'close' : 'likely'
}
