import type { PlacedScansion, VerseWord } from '../scansion.ts'
import { soundOf, type Sound } from './sound.ts'

export type Match = 'perfect' | 'sicilian' | 'imperfect' | 'assonance'

/** How much a match says for a scheme that expects it. Assonance is often met by chance. */
const WEIGHTS: Readonly<Record<Match, number>> = { perfect: 1, sicilian: 0.85, imperfect: 0.8, assonance: 0.4 }

/** A section's verses as rhyme and form see them: by their last sounds, their lengths and the breaks between them. */
export class VerseEnds {
  readonly verses: readonly PlacedScansion[]
  readonly length: number
  readonly sounds: Sound[]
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

  constructor(verses: readonly PlacedScansion[]) {
    this.verses = verses
    this.length = verses.length
    this.sounds = verses.map((verse) => soundOf(rhymingLetters(verse)))
    this.metres = verses.map(({ irregular, metre, licence }) =>
      irregular ? 0 : licence === 'absorbs a syllable' ? metre + 1 : metre,
    )
    // A blank line after nearly every verse is spacing, and marks no stanzas.
    const isSpaced = verses.filter(({ opensStanza }) => opensStanza).length > 0.8 * verses.length
    this.breaks = [...verses.map(({ opensStanza }, index) => index === 0 || (opensStanza && !isSpaced)), true]
    this.#nextBreaks = new Int32Array(this.length)
    for (let verse = this.length - 1; verse >= 0; verse--) {
      this.#nextBreaks[verse] = this.breaks[verse + 1] ? verse + 1 : this.#nextBreaks[verse + 1]
    }
    this.#rhymes = new Int32Array(this.length)
    this.#before = new Int32Array(this.length)
    this.#after = new Int32Array(this.length).fill(this.length)
    const latest = new Map<string, number>()
    for (let verse = 0; verse < this.length; verse++) {
      const { key } = this.sounds[verse]
      const before = (this.#before[verse] = latest.get(key) ?? -1)
      this.#rhymes[verse] = before < 0 ? verse : this.#rhymes[before]
      if (before >= 0) this.#after[before] = verse
      if (key !== '') latest.set(key, verse)
    }
  }

  /** A perfect rhyme. */
  rhyme(a: number, b: number): boolean {
    return this.#rhymes[a] === this.#rhymes[b]
  }

  match(a: number, b: number): Match | null {
    const first = this.sounds[a]
    const second = this.sounds[b]
    if (first.key === '' || second.key === '') return null
    if (first.key === second.key) return 'perfect'
    if (first.sicilian === second.sicilian) return 'sicilian'
    if (first.loose === second.loose || this.#endsIn(a, second) || this.#endsIn(b, first)) return 'imperfect'
    return first.vowels === second.vowels && first.vowels !== '' ? 'assonance' : null
  }

  /** From 0 for no match to 1 for a perfect one. */
  weight(a: number, b: number): number {
    if (this.rhyme(a, b)) return 1
    const match = this.match(a, b)
    return match === null ? 0 : WEIGHTS[match]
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

  /** A rhyme for the eye: the letters agree and the stress does not, as in `umile` and `gentile`. */
  #endsIn(verse: number, { key }: Sound): boolean {
    return key.length > 1 && (lastWord(this.verses[verse])?.letters.endsWith(key) ?? false)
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
