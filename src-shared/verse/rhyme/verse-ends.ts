import type { Span } from '../../text/document.ts'
import type { PlacedScansion, VerseWord } from '../scansion.ts'
import { forgetSoundsIfMany, soundOf, type Sound } from './sound.ts'

export type Match = 'perfect' | 'sicilian' | 'imperfect' | 'assonance' | 'consonance'

interface Likeness {
  match: Match | null
  /** How much it says for a scheme that expects it. Those under a half are often met by chance. */
  weight: number
}

const PERFECT: Likeness = { match: 'perfect', weight: 1 }
const SICILIAN: Likeness = { match: 'sicilian', weight: 0.85 }
const IMPERFECT: Likeness = { match: 'imperfect', weight: 0.8 }
const SICILIAN_TO_THE_END: Likeness = { match: 'sicilian', weight: 0.55 }
const LAST_VOWEL_APART: Likeness = { match: 'imperfect', weight: 0.55 }
const ASSONANCE: Likeness = { match: 'assonance', weight: 0.4 }
const CONSONANCE: Likeness = { match: 'consonance', weight: 0.3 }
const CUT_SHORT: Likeness = { match: 'imperfect', weight: 0.2 }
const UNLIKE: Likeness = { match: null, weight: 0 }

/** A section's verses as rhyme and form see them: by their last sounds, their lengths and the breaks between them. */
export class VerseEnds {
  readonly verses: readonly PlacedScansion[]
  readonly length: number
  readonly sounds: Sound[]
  /** The letters of each verse's last word. */
  readonly lastWords: string[]
  /** 0 for an irregular verse, which may have been meant as any. */
  readonly metres: number[]
  /** A stanza is printed as starting here. True at both ends, and so one longer than the verses. */
  readonly breaks: boolean[]
  /** The first verse with the same rhyme, which serves as its number. */
  readonly #rhymes: Int32Array
  /** The nearest verses with the same rhyme: -1 and `length` when there is none. */
  readonly #before: Int32Array
  readonly #after: Int32Array
  readonly #nextBreaks: Int32Array

  /** `poems` start with a break, however they are spaced. */
  constructor(verses: readonly PlacedScansion[], poems: readonly Span[] = []) {
    this.verses = verses
    this.length = verses.length
    forgetSoundsIfMany()
    this.lastWords = verses.map((verse) => lastWord(verse)?.letters ?? '')
    this.sounds = verses.map((verse) => soundOf(rhymingLetters(verse)))
    this.metres = verses.map(({ irregular, metre, licence }) =>
      irregular ? 0 : licence === 'absorbs a syllable' ? metre + 1 : metre,
    )
    // A blank line after nearly every verse is spacing, and marks no stanzas.
    const isSpaced = verses.filter(({ opensStanza }) => opensStanza).length > 0.8 * verses.length
    this.breaks = [...verses.map(({ opensStanza }, index) => index === 0 || (opensStanza && !isSpaced)), true]
    for (const { start } of poems) this.breaks[start] = true
    this.#nextBreaks = new Int32Array(this.length)
    for (let verse = this.length - 1; verse >= 0; verse--) {
      this.#nextBreaks[verse] = this.breaks[verse + 1] ? verse + 1 : this.#nextBreaks[verse + 1]
    }
    this.#rhymes = new Int32Array(this.length)
    this.#before = new Int32Array(this.length)
    this.#after = new Int32Array(this.length).fill(this.length)
    const latest = new Map<number, number>()
    for (let verse = 0; verse < this.length; verse++) {
      const { perfect } = this.sounds[verse]
      const before = (this.#before[verse] = latest.get(perfect) ?? -1)
      this.#rhymes[verse] = before < 0 ? verse : this.#rhymes[before]
      if (before >= 0) this.#after[before] = verse
      if (perfect > 0) latest.set(perfect, verse)
    }
  }

  /** A perfect rhyme. */
  rhyme(a: number, b: number): boolean {
    return this.#rhymes[a] === this.#rhymes[b]
  }

  match(a: number, b: number): Match | null {
    return this.#likeness(a, b).match
  }

  /** From 0 for no match to 1 for a perfect one. */
  weight(a: number, b: number): number {
    return this.#likeness(a, b).weight
  }

  /** A perfect or a Sicilian rhyme, which is quicker to tell than a weight. */
  chimes(a: number, b: number): boolean {
    return this.sounds[a].tuscanised === this.sounds[b].tuscanised && this.sounds[a].tuscanised > 0
  }

  /** Whether a stressed word inside `verse` rhymes with the end of `other`. */
  echoes(verse: number, other: number): boolean {
    const { words, stresses } = this.verses[verse]
    const { sicilian, key } = this.sounds[other]
    const last = key.charCodeAt(key.length - 1)
    for (let at = 0; at < words.length - 1 && key.length > 1; at++) {
      const { letters, rhyme, position } = words[at]
      if (
        rhyme.charCodeAt(rhyme.length - 1) !== last ||
        position < 2 ||
        letters.length < 3 ||
        rhyme.length < 2 ||
        !stresses.includes(position)
      )
        continue
      if (Math.abs(rhyme.length - key.length) <= 1 && soundOf(rhyme).sicilian === sicilian) return true
    }
    return false
  }

  /** Whether any other verse from `from` to just before `to` rhymes perfectly with this one. */
  hasPartner(verse: number, from: number, to: number): boolean {
    let before = this.#before[verse]
    let after = this.#after[verse]
    while (before >= to) before = this.#before[before]
    while (after < from && after < this.length) after = this.#after[after]
    return before >= Math.max(0, from) || after < Math.min(this.length, to)
  }

  /** How many of the verses from `from` to just before `to` pass the test. */
  count(from: number, to: number, test: (verse: number) => boolean): number {
    let count = 0
    for (let verse = from; verse < to; verse++) if (test(verse)) count++
    return count
  }

  /** The first printed break after `verse`. */
  nextBreak(verse: number): number {
    return this.#nextBreaks[verse] ?? this.length
  }

  #likeness(a: number, b: number): Likeness {
    const first = this.sounds[a]
    const second = this.sounds[b]
    if (first.perfect === 0 || second.perfect === 0) return UNLIKE
    if (first.perfect === second.perfect) return PERFECT
    if (first.sicilian === second.sicilian) return SICILIAN
    if (first.loose === second.loose || this.#endsIn(a, second) || this.#endsIn(b, first)) return IMPERFECT
    const isOneVowel = first.key.charCodeAt(0) === second.key.charCodeAt(0)
    if (first.tuscanised === second.tuscanised) return isOneVowel ? LAST_VOWEL_APART : SICILIAN_TO_THE_END
    if (first.vowels === second.vowels && first.vowels > 0) return ASSONANCE
    if (first.consonants === second.consonants && first.consonants > 0) return CONSONANCE
    return isOneVowel && (first.key.startsWith(second.key) || second.key.startsWith(first.key)) ? CUT_SHORT : UNLIKE
  }

  /** A rhyme for the eye: the letters agree and the stress does not, as in `umile` and `gentile`. */
  #endsIn(verse: number, { key }: Sound): boolean {
    return key.length > 1 && this.lastWords[verse].endsWith(key)
  }
}

/** The last word that has a rhyme to offer. */
export function lastWord({ words }: PlacedScansion): VerseWord | undefined {
  for (let index = words.length - 1; index >= 0; index--) if (words[index].rhyme !== '') return words[index]
  return undefined
}

function rhymingLetters(verse: PlacedScansion): string {
  const letters = lastWord(verse)?.rhyme ?? ''
  // Its last syllable belongs to the next verse.
  return verse.licence === 'hypermetric' ? letters.replace(/[^aeiou]*[aeiou]$/, '') : letters
}
