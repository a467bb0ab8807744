import type { PartOfSpeech } from './lexicon.ts'

/** One way to stress a word. */
export interface Stress {
  /** The stressed letter. */
  at: number
  /** How much less likely it is than the first, as a natural logarithm. */
  cost: number
  parts: readonly PartOfSpeech[]
  /** It supposes a final accent that the text does not print: `cosi` for `così`. */
  accentless: boolean
}

export const HOMOGRAPH = 1.5
export const SECOND_GUESS = 2
export const NO_PARTS: readonly PartOfSpeech[] = []

export function stress(
  at: number,
  cost: number,
  parts: readonly PartOfSpeech[] = NO_PARTS,
  accentless: boolean = false,
): Stress {
  return { at, cost, parts, accentless }
}

/** Adds each of `more` to `stresses`, dearer by `cost`. */
export function addDearer(stresses: Stress[], more: readonly Stress[], cost: number): Stress[] {
  for (const other of more) stresses.push(stress(other.at, other.cost + cost, other.parts))
  return stresses
}
