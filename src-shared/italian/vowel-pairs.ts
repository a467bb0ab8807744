import { isVowel, isVowelAt, type Spelling } from './spelling.ts'

/** What two vowels side by side in a word can be, and whether a dictionary keeps them in one syllable. */
export const PAIR_KINDS = {
  'dieresis sign': { joined: false, example: 'vï-o-la' },
  'one vowel in three letters': { joined: true, example: 'droeu-va' },
  'before a semiconsonant': { joined: false, example: 'no-ia' },
  'after a semiconsonant': { joined: true, example: 'a-iu-to' },
  'rising diphthong': { joined: true, example: 'pia-no' },
  'falling diphthong': { joined: true, example: 'cau-sa' },
  'i or u that is a full vowel': { joined: false, example: 'ri-a-pri-re' },
  'double i': { joined: false, example: 'zi-i' },
  'unstressed double i': { joined: true, example: 'va-rii' },
  'hiatus before the stress': { joined: false, example: 'pa-u-ra' },
  'hiatus after the stress': { joined: false, example: 'mi-o' },
  'hiatus of strong vowels': { joined: false, example: 'te-a-tra-le' },
} as const
export type PairKind = keyof typeof PAIR_KINDS

/** Indexes into a word's letters. At most an `h` stands between them. */
export interface VowelPair {
  first: number
  second: number
  kind: PairKind
}

export type FullVowelTest = (letters: string, at: number) => boolean

export function hasVowelPair(letters: string): boolean {
  return /(?:[aeio]|(?<!q)u)h?[aeiou]/.test(letters)
}

/** `stress` is the stressed letter, or -1 when it is unknown: then every pair with an i or u is a diphthong. */
export function pairsOf(spelling: Spelling, stress: number, isFullVowel: FullVowelTest): VowelPair[] {
  const { letters } = spelling
  const pairs: VowelPair[] = []
  for (let first = 0; first < letters.length - 1; first++) {
    if (!isVowelAt(letters, first)) continue
    const second = letters[first + 1] === 'h' ? first + 2 : first + 1
    if (!isVowelAt(letters, second)) continue
    pairs.push({ first, second, kind: kindOf(spelling, first, second, stress, isFullVowel) })
  }
  return pairs
}

function kindOf(spelling: Spelling, first: number, second: number, stress: number, isFull: FullVowelTest): PairKind {
  const { letters, diereses } = spelling
  if (diereses.includes(first) || (diereses.includes(second) && !isVowel(letters[second + 1]))) return 'dieresis sign'
  if (isMilanese(letters, first)) return 'one vowel in three letters'
  if (isSemiconsonant(spelling, second, stress)) return 'before a semiconsonant'
  if (isSemiconsonant(spelling, first, stress)) return 'after a semiconsonant'
  if (letters[first] === 'i' && letters[second] === 'i' && first > 0) {
    return first === stress || second === stress ? 'double i' : 'unstressed double i'
  }
  if (isWeak(letters, first, stress)) {
    // After the stress an i is a glide, even in a stem that has it full elsewhere (spà-zia), and so is the u of gu.
    const isGlide = stress >= 0 && stress < first && (letters[first] === 'i' || letters[first - 1] === 'g')
    return !isGlide && isFull(letters, first) ? 'i or u that is a full vowel' : 'rising diphthong'
  }
  if (second === stress) return 'hiatus before the stress'
  if (isWeak(letters, second, stress) && !diereses.includes(second)) return 'falling diphthong'
  return first === stress ? 'hiatus after the stress' : 'hiatus of strong vowels'
}

/** The letter at `at` is the o or the e of `oeu`, which Milanese writes for the vowel of French `peu`. */
function isMilanese(letters: string, at: number): boolean {
  return at >= 0 && (letters.startsWith('oeu', at) || (at > 0 && letters.startsWith('oeu', at - 1)))
}

function isWeak(letters: string, at: number, stress: number): boolean {
  return (letters[at] === 'i' || letters[at] === 'u') && at !== stress
}

/** An i or u between vowels opens a syllable, unless the letter before it is itself a glide: `fi-gliuo-lo`. */
function isSemiconsonant({ letters, diereses }: Spelling, at: number, stress: number): boolean {
  if (!isWeak(letters, at, stress) || diereses.includes(at)) return false
  if (!isVowel(letters[at + 1]) || at === 0 || !isVowelAt(letters, at - 1)) return false
  return !isWeak(letters, at - 1, stress) || (letters[at - 1] === 'u' && letters[at - 2] !== 'g')
}
