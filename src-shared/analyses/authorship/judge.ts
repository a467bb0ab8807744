import type { KnownWork } from './candidates.ts'
import type { Feature } from './families.ts'
import type { Sample } from './samples.ts'

export const METHODS = ['classifier', 'cosine', 'burrows'] as const
export type Method = (typeof METHODS)[number]

/** A method that has learnt the candidates. A text is given as its samples, and a higher score is a better fit. */
export interface Judge {
  /** For each candidate. */
  scores(text: readonly Sample[]): number[]
  /** The same for each sample of a known work, as if the work had not been learnt. Its candidate must have another. */
  scoresWithout(work: KnownWork): number[][]
  /** What each feature adds to one candidate's lead over another. */
  weights(text: readonly Sample[], candidate: number, rival: number): (Feature & { weight: number })[]
}

/** Places in `scores`, the best first. */
export function ranked(scores: readonly number[]): number[] {
  return [...scores.keys()].sort((a, b) => scores[b] - scores[a])
}
