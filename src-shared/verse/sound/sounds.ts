// The sounds of a word that a figure may repeat.
import { soundOf } from '../rhyme/sound.ts'
import type { VerseWord } from '../scansion.ts'

/** In order. A capital stands for a sound that is spelt with several letters, or as another is. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/ph/g, 'f'],
  [/sci(?=[aeou])|sc(?=[ei])/g, 'S'],
  [/ci(?=[aeou])|c(?=[ei])/g, 'C'],
  [/gi(?=[aeou])|g(?=[ei])/g, 'G'],
  [/gn/g, 'N'],
  [/gl(?=i)/g, 'L'],
  [/[kq]/g, 'c'],
  [/h/g, ''],
]

export function spoken(letters: string): string {
  return SPELLINGS.reduce((word, [spelt, sound]) => word.replace(spelt, sound), letters)
}

type Heard = Pick<VerseWord, 'letters' | 'rhyme'>

/** Each gives a word's sound of one kind, or nothing. */
export const SOUNDS = {
  consonant: ({ letters }: Heard): string => /^[^aeiou]/.exec(spoken(letters))?.[0] ?? '',
  opening: ({ letters }: Heard): string => /^[^aeiou]./.exec(spoken(letters))?.[0] ?? '',
  /** The stressed one and the last. */
  vowels: ({ rhyme }: Heard): string => (/^[aeiou].*[aeiou]$/.test(rhyme) ? rhyme[0] + rhyme.slice(-1) : ''),
  /** All that follows the stressed vowel, if it has a consonant and a vowel. */
  close: ({ rhyme }: Heard): string => (/[^aeiou].*[aeiou]$/.test(rhyme) ? soundOf(rhyme).key.slice(1) : ''),
}

export type SoundKind = keyof typeof SOUNDS

/** The share of a verse's stressed words that have each sound. Those under `RAREST` are left out. */
export type SoundRates = Record<SoundKind, Record<string, number>>

export const RAREST = 0.002
