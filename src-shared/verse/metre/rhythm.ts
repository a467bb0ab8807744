import { syllableAt } from '../../italian/division.ts'
import type { Variant } from '../variants.ts'
import type { Word } from '../word.ts'

const at = (...positions: number[]): number => positions.reduce((mask, position) => mask | (1 << position), 0)

const [FOURTH, FIFTH, SIXTH, EIGHTH, NINTH] = [at(4), at(5), at(6), at(8), at(9)]
const AFTER_FOURTH = at(6, 7, 8)

/** The stresses that the even metres and the novenario mostly keep, before their last. */
const CADENCES: Readonly<Record<number, number>> = { 6: at(2), 8: at(3), 9: at(5), 10: at(3, 6) }

const OUT_OF_PLACE = 5.5
/** Ten syllables without the decasillabo's 3-6-9 are more often a hendecasyllable with a dialepha. */
const OFF_THE_ANAPAEST = 3

/** A word's stresses as a mask of positions, when `start` syllables stand before it. */
export function beatsOfWord({ secondStress }: Word, { syllables, stressed, cuts }: Variant, start: number): number {
  const main = syllables > 0 ? 2 << (start + stressed) : 0
  return secondStress < 0 ? main : main | (2 << (start + syllableAt(cuts, secondStress)))
}

export function cadenceOf(metre: number): number {
  return CADENCES[metre] ?? 0
}

/**
 * What a rhythm costs in a metre, never less than 0. The masks have a bit for each stressed position: `strong` for
 * full words, `weak` for any word but a clitic.
 */
export function rhythmCost(metre: number, strong: number, weak: number): number {
  if (metre !== 11) {
    const cadence = cadenceOf(metre)
    return (weak & cadence) === cadence ? 0 : metre === 10 ? OFF_THE_ANAPAEST : 0.7
  }
  const clash = (strong & FIFTH ? 0.8 : 0) + (strong & NINTH ? 0.5 : 0)
  if (strong & SIXTH) return clash
  if (strong & FOURTH) return clash + (strong & EIGHTH ? 0 : strong & AFTER_FOURTH ? 0.5 : 0.8)
  return weak & (FOURTH | SIXTH) ? 2.5 + clash : OUT_OF_PLACE
}

/** A hendecasyllable needs a stress on its 4th or 6th syllable. */
export function hasMainStress(weak: number): boolean {
  return (weak & (FOURTH | SIXTH)) !== 0
}
