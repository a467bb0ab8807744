import { ranked, type Method } from './judge.ts'

/** `nearest` is Delta's, whose distances have no scale by which to say more. */
export type Verdict = 'likely' | 'close' | 'no fit' | 'too short' | 'nearest'

export const LEAST_VERSES = 100
/** docs/authorship.md says how often each verdict is right. */
const LEAST_SCORE = 0.08
const LEAST_LEAD = 0.04

export function verdictOn(scores: readonly number[], verses: number, method: Method): Verdict {
  const [first, second] = ranked(scores).map((at) => scores[at])
  if (verses < LEAST_VERSES) return 'too short'
  if (method !== 'classifier') return 'nearest'
  if (first < LEAST_SCORE) return 'no fit'
  return first - second < LEAST_LEAD ? 'close' : 'likely'
}
