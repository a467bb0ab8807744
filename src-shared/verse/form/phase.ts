// Stanzas in a row repeat from whichever verse one starts. Where no break is printed, the rhymes tell the right one.
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import { opensWithFeet } from './ballata.ts'

const FEET = [2, 3, 4, 5, 6]

/** No verse of the first stanza would make a better start. Needs two stanzas. */
export function isInPhase(ends: VerseEnds, start: number, length: number): boolean {
  const cost = (at: number): number => {
    const from = at - length + 1
    const crossing = ends.count(Math.max(start, from), at, (verse) => ends.hasPartner(verse, at, verse + length))
    const hasFeet = FEET.some((foot) => 2 * foot < length && opensWithFeet(ends, at, foot, ends.length))
    return crossing + (hasFeet ? 0 : 0.5)
  }
  const own = cost(start + length)
  return own === 0 || ends.count(start + length + 1, start + 2 * length, (at) => cost(at) < own) === 0
}
