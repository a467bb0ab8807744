import { classOf, DIACRITIC, plainLetter } from '../text/characters.ts'

/** A word as it is written. Indexes are into `letters`. */
export interface Spelling {
  /** In a to z, with `i` for the old `j` and for `y`. */
  letters: string
  /** Where each letter ends in the written word, its combining accents included. */
  ends: readonly number[]
  /** The vowel with a written accent, or -1. */
  accent: number
  /** The vowels with a dieresis sign. */
  diereses: readonly number[]
  /** It ends in an apostrophe of its own: `l’`, `po’`, `perche'`. */
  apostrophe: boolean
}

const NO_DIERESES: readonly number[] = []
const PLAIN = /^[a-ik-xz]+$/
/** By length. Most words are written as they are spelt here, and share these. */
const plainEnds: number[][] = []
const SHORT_AND_ACCENTED = /^(?:e|si|li|la|che|piu|gia|puo|cio|giu|pie|die)$/
const ACCENT = /[\u0300\u0301\u0302]/

export function isVowel(letter: string | undefined): boolean {
  return letter === 'a' || letter === 'e' || letter === 'i' || letter === 'o' || letter === 'u'
}

/** A bit for each of a, e, i, o and u, counted from a. */
const VOWEL_BITS = 0b1_0000_0100_0001_0001_0001
const [A, Q, U] = [0x61, 0x71, 0x75]

/** Whether the letter can be the heart of a syllable: the `u` of `qu` cannot. */
export function isVowelAt(letters: string, at: number): boolean {
  if (at < 0 || at >= letters.length) return false
  const code = letters.charCodeAt(at)
  if (code < A || ((VOWEL_BITS >> (code - A)) & 1) === 0) return false
  return code !== U || at === 0 || letters.charCodeAt(at - 1) !== Q || !isVowel(letters[at + 1])
}

/** The last vowel at or before `from`, or -1. */
export function lastVowelOf(letters: string, from: number = letters.length - 1): number {
  while (from >= 0 && !isVowelAt(letters, from)) from--
  return from
}

export function vowelsOf(letters: string): number[] {
  const vowels: number[] = []
  for (let at = 0; at < letters.length; at++) if (isVowelAt(letters, at)) vowels.push(at)
  return vowels
}

/** `word` is in lower case, as a `WordCursor` leaves it. */
export function spell(word: string): Spelling {
  if (PLAIN.test(word)) {
    const ends = (plainEnds[word.length] ??= Array.from(word, (_, at) => at + 1))
    return { letters: word, ends, accent: -1, diereses: NO_DIERESES, apostrophe: false }
  }
  let letters = ''
  const ends: number[] = []
  let accent = -1
  let diereses = NO_DIERESES
  for (let at = 0; at < word.length; at++) {
    const code = word.charCodeAt(at)
    if (classOf[code] === DIACRITIC) ends[ends.length - 1] = at + 1
    for (const letter of code >= 0x61 && code <= 0x7a ? word[at] : plainLetter(code)) {
      letters += letter === 'j' || letter === 'y' ? 'i' : letter
      ends.push(at + 1)
    }
    const last = letters.length - 1
    if (code < 0x80 || !isVowel(letters[last])) continue
    const marks = word[at].normalize('NFD')
    if (marks.includes('\u0308')) diereses = [...diereses, last]
    // The circumflex of "principî" stands for a doubled i, and is no stress.
    else if (ACCENT.test(marks) && !(letters[last] === 'i' && marks.includes('\u0302') && last > 2)) accent = last
  }
  return { letters, ends, accent, diereses, apostrophe: word.endsWith("'") }
}

/** Its last vowel is lost: `l’`, `tant’`. */
export function isElided({ letters, apostrophe }: Spelling): boolean {
  return apostrophe && !isVowel(letters[letters.length - 1])
}

/**
 * One name for all the ways to type a word: `perché`, `perchè` and `perche'` are `perchè`. It has a character for each
 * of `letters`. The apostrophe of a shortened word (`po’`, `de’`) is no accent.
 */
export function nameOf({ letters, accent, apostrophe }: Spelling): string {
  const typed = apostrophe && isVowel(letters.at(-1)) && (letters.length > 3 || SHORT_AND_ACCENTED.test(letters))
  const at = accent >= 0 ? accent : typed ? letters.length - 1 : -1
  return at < 0 ? letters : letters.slice(0, at) + 'àèìòù'['aeiou'.indexOf(letters[at])] + letters.slice(at + 1)
}
