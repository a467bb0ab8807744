import type { VowelCorrection } from './correction.ts'
import type { Explanation } from './explanation.ts'

const OPPOSITES = { join: 'split', split: 'join', stress: 'unstress', unstress: 'stress' } as const

/** The corrections that say all that a reading says. */
export function pinsOf({ meetings, stresses }: Explanation): VowelCorrection[] {
  return [...meetings, ...stresses].map(({ remedies: { inThisVerse } }) => ({
    ...inThisVerse,
    action: OPPOSITES[inThisVerse.action],
  }))
}

/** The corrections that turn one reading of a verse into another: only those on which the two differ. */
export function correctionsBetween(present: Explanation, wanted: Explanation): VowelCorrection[] {
  const held = pinsOf(present)
  const holds = (at: number, action: string): boolean => held.some((pin) => pin.at === at && pin.action === action)
  return pinsOf(wanted).filter(({ at, action }) => (action === 'unstress' ? holds(at, 'stress') : !holds(at, action)))
}
