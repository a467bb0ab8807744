import { codaLength } from './consonants.ts'
import { isElided, isVowel, isVowelAt, lastVowelOf, type Spelling } from './spelling.ts'

/**
 * A divided word, as numbers so that many can lie in one array. Offsets count from the written word's start. After
 * these fields come the ends of all its syllables but the last.
 */
export type Division = number[]
export const FLAGS = 0
/** After the last letter. */
export const END = 1
/** Where the last syllable ends if an elision hands its consonants to the next word: `tan|t’è`. */
export const END_IF_ELIDED = 2
/** After the nasal of `’nferno`, which closes the syllable before; else 0. */
export const LEAD = 3
export const INNER_ENDS = 4
export const HEADER = 5

export const HAS_VOWEL = 1
export const OPENS_WITH_VOWEL = 2
export const CLOSES_WITH_VOWEL = 4
export const ELIDED = 8

/** The letters that open each syllable but the first. `apart` holds the second vowel of each pair that is split. */
export function cutsOf(letters: string, apart: readonly number[]): number[] {
  const cuts: number[] = []
  let previous = -1
  for (let at = 0; at < letters.length; at++) {
    if (!isVowelAt(letters, at)) continue
    const between = at - previous - 1
    if (previous < 0) {
      // The first vowel opens nothing.
    } else if (between === 0 || (between === 1 && letters[at - 1] === 'h')) {
      if (apart.includes(at)) cuts.push(previous + 1)
    } else {
      cuts.push(previous + 1 + (between === 1 ? 0 : codaLength(letters.slice(previous + 1, at))))
    }
    previous = at
  }
  return cuts
}

export function flagsOf(spelling: Spelling): number {
  const { letters } = spelling
  const end = letters.length - 1
  const elided = isElided(spelling) ? ELIDED : 0
  if (lastVowelOf(letters) < 0) return elided
  const opens = isVowelAt(letters, letters[0] === 'h' ? 1 : 0) ? OPENS_WITH_VOWEL : 0
  const closes = isVowelAt(letters, letters[end] === 'h' ? end - 1 : end) ? CLOSES_WITH_VOWEL : 0
  return HAS_VOWEL | opens | closes | elided
}

export function divisionOf(spelling: Spelling, cuts: readonly number[]): Division {
  const { letters, ends } = spelling
  const lastVowel = lastVowelOf(letters)
  const flags = flagsOf(spelling)
  const opensWithNasal = (letters[0] === 'n' || letters[0] === 'm') && lastVowel > 1 && !isVowel(letters[1])
  const division = new Array<number>(HEADER + cuts.length)
  division[FLAGS] = flags
  division[END] = ends[letters.length - 1]
  division[END_IF_ELIDED] =
    flags & ELIDED && lastVowel >= 0 ? ends[lastVowel + codaLength(letters.slice(lastVowel + 1))] : 0
  division[LEAD] = opensWithNasal ? ends[0] : 0
  division[INNER_ENDS] = cuts.length
  for (let index = 0; index < cuts.length; index++) division[HEADER + index] = ends[cuts[index] - 1]
  return division
}

/** The syllable that holds a letter, from 0. */
export function syllableAt(cuts: readonly number[], letter: number): number {
  let syllable = 0
  while (syllable < cuts.length && cuts[syllable] <= letter) syllable++
  return syllable
}
