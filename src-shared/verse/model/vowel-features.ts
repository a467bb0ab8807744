// What the choice at a vowel meeting depends on. Training and scanning both describe a meeting through this file.
import { isVowel, lastVowelOf, nameOf, vowelsOf, type Spelling } from '../../italian/spelling.ts'
import type { VowelPair } from '../../italian/vowel-pairs.ts'

/** How a word ends, when it ends in a vowel. */
export const CLOSINGS = [
  'unstressed', // selva
  'unstressed pair', // grazia
  'oxytone', // virtù
  'stressed pair', // mio, avea
  'stressed diphthong', // mai, colui
  'clitic', // la, mi
  'particle', // che, se
  'bare particle', // e, a
  'bare stressed', // è, ho
  'stressed monosyllable', // tu, più
  'shortened', // i’, de’
] as const
export type Closing = (typeof CLOSINGS)[number]

/** How a word opens, when it opens with a vowel. */
export const OPENINGS = [
  'unstressed', // amore
  'stressed', // alto
  'conjunction', // e, o
  'particle', // a, il, in
  'verb', // è, ha
  'stressed monosyllable', // or, io
  'semiconsonant', // ieri
] as const
export type Opening = (typeof OPENINGS)[number]

const CLITICS = new Set('la lo le li gli di mi ti si ci vi ne'.split(' '))
const PARTICLES = new Set('che se ma da chi tra fra co cha'.split(' '))
const BARE_PARTICLES = new Set('a e o i'.split(' '))
const OPENING_PARTICLES = new Set('a ad al ai i il in un'.split(' '))
const CONJUNCTIONS = new Set('e ed et o od'.split(' '))
const OPENING_VERBS = new Set('è ha ho hai han'.split(' '))

export function closingOf(spelling: Spelling, stress: number): Closing {
  const { letters } = spelling
  const last = lastVowelOf(letters)
  if (spelling.apostrophe && nameOf(spelling) === letters && stress === last) return 'shortened'
  if (letters.length <= 3) {
    const name = nameOf(spelling)
    if (BARE_PARTICLES.has(name)) return 'bare particle'
    if (CLITICS.has(name)) return 'clitic'
    if (PARTICLES.has(name)) return 'particle'
    if (/^h?[aeiou]h?$/.test(letters)) return 'bare stressed'
  }
  if (stress === last) {
    const vowels = vowelsOf(letters)
    return last - vowels[0] === vowels.length - 1 ? 'stressed monosyllable' : 'oxytone'
  }
  if (stress === last - 1 || (letters.endsWith('hi') && stress === last - 2)) {
    return letters[last] === 'i' ? 'stressed diphthong' : 'stressed pair'
  }
  return isVowel(letters[last - 1]) ? 'unstressed pair' : 'unstressed'
}

export function openingOf(spelling: Spelling, stress: number): Opening {
  const { letters } = spelling
  const name = nameOf(spelling)
  if (CONJUNCTIONS.has(name)) return 'conjunction'
  if (OPENING_VERBS.has(name)) return 'verb'
  if (OPENING_PARTICLES.has(name) && !spelling.apostrophe) return 'particle'
  const vowels = vowelsOf(letters)
  if (/^h?i[aeou]/.test(letters) && stress !== vowels[0]) return 'semiconsonant'
  if (!/^h?[aeiou]+$/.test(letters.slice(0, stress + 1))) return 'unstressed'
  return /^h?[aeiouh]+[^aeiou]*$/.test(letters) && !/[^aeiou]'$/.test(wordKey(spelling))
    ? 'stressed monosyllable'
    : 'stressed'
}

export function wordKey(spelling: Spelling): string {
  const name = nameOf(spelling)
  return spelling.apostrophe && name.at(-1) === spelling.letters.at(-1) ? `${name}'` : name
}

export const CLOSES_WORD = 'closes: '

/** The last is the word itself. */
export function closingFeatures(spelling: Spelling, closing: Closing): string[] {
  return [`closes ${closing}`, `closes ${closing} -${spelling.letters.slice(-2)}`, CLOSES_WORD + wordKey(spelling)]
}

export function openingFeatures(spelling: Spelling, opening: Opening): string[] {
  return [`opens ${opening}`, `opens ${opening} ${spelling.letters.slice(0, 2)}-`, `opens: ${wordKey(spelling)}`]
}

export const PAUSES = ['none', 'comma', 'stop'] as const

/** `vowels` are the two that touch, such as `ao`. */
export function meetingFeatures(closing: Closing, opening: Opening, vowels: string, pause: number): string[] {
  const weight = closing === 'unstressed' || closing === 'unstressed pair' ? 'light' : 'heavy'
  return [
    `meets ${closing} + ${opening}`,
    `meets ${weight} ${vowels}`,
    `meets ${closing} ${vowels[0] === vowels[1] ? 'same' : vowels[1] === 'i' ? 'i' : 'other'}`,
    `meets ${weight} across ${PAUSES[pause]}`,
  ]
}

/** The first names the pair's class, such as `rising diphthong, before the stress, inner`. */
export function pairFeatures({ letters }: Spelling, { first, second, kind }: VowelPair, stress: number): string[] {
  const place = stress < first ? 'after' : stress === first ? 'first' : stress === second ? 'second' : 'before'
  const rest = letters.slice(second + 1)
  const end = /[aeiou]/.test(rest)
    ? kind === 'before a semiconsonant' && rest.length === 1
      ? 'final'
      : 'inner'
    : 'final'
  const sound = kind === 'rising diphthong' ? glideOrigin(letters, first) : kind
  const vowels = letters[first] + letters[second]
  return [
    `pair ${sound}, ${place}, ${end}`,
    `pair ${sound}, ${place}, ${end} ${vowels}`,
    `pair ${sound} ${letters[first - 1] ?? '^'}${vowels}`,
    `pair ${sound} ${vowels}${rest.slice(0, 2)}`,
    `pair in ${letters.slice(0, second + 2)}-`,
    `pair in ${letters} ${first}`,
  ]
}

/** Poets split a rising diphthong only where Latin had two syllables, which the spelling mostly betrays. */
function glideOrigin(letters: string, at: number): 'spelling i' | 'native diphthong' | 'Latin hiatus' {
  const before = letters.slice(Math.max(0, at - 2), at)
  const [glide, vowel] = [letters[at], letters[at + 1]]
  if (glide === 'u')
    return (vowel === 'o' && letters[at + 2] !== 's') || before.endsWith('g') ? 'native diphthong' : 'Latin hiatus'
  if (/(?:[cg]|gl|gn)$/.test(before)) return 'spelling i'
  if (at === 0 || /(?:h|[pbf])$/.test(before) || (/^(?:m[oe]?|te)$/.test(letters.slice(at + 2)) && vowel === 'a')) {
    return 'native diphthong'
  }
  return vowel === 'e' && !/^n[tz]/.test(letters.slice(at + 2)) ? 'native diphthong' : 'Latin hiatus'
}
