import { classOf, DIACRITIC, plainLetter } from '../text/characters.ts'

/** A word as it is written. Indexes are into `letters`. */
export interface Spelling {
  /** In a to z, with `i` for the old `j` and for `y`. */
  letters: string
  /** Where each letter ends in the written word, its combining accents included. */
  ends: number[]
  /** The vowel with a written accent, or -1. */
  accent: number
  /** The vowels with a dieresis sign. */
  diereses: readonly number[]
  /** It ends in an apostrophe of its own: `l’`, `po’`, `perche'`. */
  apostrophe: boolean
}

const NO_DIERESES: readonly number[] = []
const ACCENT = /[\u0300\u0301\u0302]/

export function isVowel(letter: string | undefined): boolean {
  return letter === 'a' || letter === 'e' || letter === 'i' || letter === 'o' || letter === 'u'
}

/** Whether the letter can be the heart of a syllable: the `u` of `qu` cannot. */
export function isVowelAt(letters: string, at: number): boolean {
  return isVowel(letters[at]) && !(letters[at] === 'u' && letters[at - 1] === 'q' && isVowel(letters[at + 1]))
}

export function vowelsOf(letters: string): number[] {
  const vowels: number[] = []
  for (let at = 0; at < letters.length; at++) if (isVowelAt(letters, at)) vowels.push(at)
  return vowels
}

/** `word` is in lower case, as a `WordCursor` leaves it. */
export function spell(word: string): Spelling {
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
  return apostrophe && !isVowel(letters.at(-1))
}

/**
 * One name for all the ways to type a word: `perché`, `perchè` and `perche'` are `perchè`. It has a character for each
 * of `letters`. The apostrophe of a monosyllable (`po’`, `de’`) is no accent.
 */
export function nameOf({ letters, accent, apostrophe }: Spelling): string {
  const typed = apostrophe && isVowel(letters.at(-1)) && letters.length > 3
  const at = accent >= 0 ? accent : typed ? letters.length - 1 : -1
  return at < 0 ? letters : letters.slice(0, at) + 'àèìòù'['aeiou'.indexOf(letters[at])] + letters.slice(at + 1)
}
