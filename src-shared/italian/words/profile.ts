// How the tradition uses a form: how often as each open class, and how often with a capital inside a sentence.
import { featuresOf, isVerb, type Part } from './analysis.ts'

export const OPEN_CLASSES = 5
export const NOUN = 0
const SHARES = [0.02, 0.1, 0.3, 0.7, 0.92]
const CAPITALS = [0.1, 0.5, 0.9]
export const UNKNOWN_SHARE = SHARES.length + 1
export const ALWAYS_CAPITAL = CAPITALS.length

/** Noun, adjective, participle, other verb, adverb; or -1. */
export function openClassOf(part: Part): number {
  if (isVerb(part)) return featuresOf(part).verbForm === 'participle' ? 2 : 3
  return part.pos === 'NOUN' ? NOUN : part.pos === 'ADJ' ? 1 : part.pos === 'ADV' ? 4 : -1
}

const bandOf = (share: number, limits: readonly number[]): number => limits.filter((limit) => share >= limit).length

/** `shares` is empty for a form of one class. */
export function packProfile(shares: readonly number[], capitals: number): number {
  return shares.reduce((bits, share, at) => bits | (bandOf(share, SHARES) << (2 + 3 * at)), bandOf(capitals, CAPITALS))
}

/** From 0 for hardly ever to 5 for nearly always, or `UNKNOWN_SHARE`. */
export function shareIn(profile: number, part: Part): number {
  const own = openClassOf(part)
  return profile < 4 || own < 0 ? UNKNOWN_SHARE : (profile >> (2 + 3 * own)) & 7
}

/** From 0 for hardly ever to 3 for nearly always. */
export function capitalsIn(profile: number): number {
  return profile < 0 ? 0 : profile & 3
}
