import { isVowelAt, lastVowelOf } from './spelling.ts'

/**
 * Where a stress falls, told so that it carries over between words that end alike: ten times the group of vowels,
 * counted from the word's end, plus 5, plus the distance from that group's usual vowel. `casa` and `causa` are both 15,
 * `paura` is 16, `farmacia` 4.
 */
export type StressPlace = number

export const ON_LAST_GROUP: StressPlace = 5
export const ON_PENULTIMATE_GROUP: StressPlace = 15
export const ON_ANTEPENULTIMATE_GROUP: StressPlace = 25

function groupStart(letters: string, last: number): number {
  while (last > 0 && isVowelAt(letters, last - 1)) last--
  return last
}

/** The last of a, e and o, or else the last vowel. */
function usualVowel(letters: string, first: number, last: number): number {
  for (let at = last; at >= first; at--) if (letters[at] !== 'i' && letters[at] !== 'u') return at
  return last
}

export function placeOfStress(letters: string, stress: number): StressPlace {
  let last = lastVowelOf(letters)
  let group = 0
  for (; groupStart(letters, last) > stress; group++) last = lastVowelOf(letters, groupStart(letters, last) - 1)
  return 10 * group + 5 + stress - usualVowel(letters, groupStart(letters, last), last)
}

/** The stressed letter: the nearest vowel that the word has, or -1 when it has none. */
export function stressAtPlace(letters: string, place: StressPlace): number {
  let last = lastVowelOf(letters)
  if (last < 0) return -1
  let first = groupStart(letters, last)
  for (let rest = place; rest >= 10; rest -= 10) {
    const before = lastVowelOf(letters, first - 1)
    if (before < 0) break
    last = before
    first = groupStart(letters, last)
  }
  return Math.max(first, Math.min(last, usualVowel(letters, first, last) + (place % 10) - 5))
}
