import type { WordRulings } from '../italian/dictionary.ts'
import { CLOSES_WITH_VOWEL, divisionOf, FLAGS, OPENS_WITH_VOWEL } from '../italian/division.ts'
import type { PartOfSpeech } from '../italian/lexicon.ts'
import { nameOf, type Spelling } from '../italian/spelling.ts'
import { adverbStress, stressesOf, type Stress } from '../italian/word-stress.ts'
import { closingFeatures, closingOf, CLOSINGS, openingFeatures, openingOf, OPENINGS } from './model/vowel-features.ts'
import { wordKey } from './model/vowel-features.ts'
import { variantsOf, type Pronouncing, type Variant } from './variants.ts'
import { prominenceOf, wordClassOf, type WordClass } from './word-classes.ts'

/** One side of a word, where it can meet another's vowel. */
export interface Edge {
  /** An index into `CLOSINGS` or `OPENINGS`. */
  kind: number
  /** An index into a, e, i, o, u. */
  vowel: number
  letter: number
  odds: readonly number[]
}

/** All that verse needs to know of a word, whatever its neighbours. */
export class Word {
  readonly spelling: Spelling
  /** See `nameOf`. */
  readonly name: string
  readonly key: string
  /** Those of its `Division`. */
  readonly flags: number
  readonly stresses: readonly Stress[]
  readonly parts: readonly PartOfSpeech[]
  readonly wordClass: WordClass | null
  readonly prominence: number
  /** The other stressed letter of an adverb in -mente, or -1. */
  readonly secondStress: number
  readonly opening: Edge | null = null
  readonly closing: Edge | null = null
  /** Kept for the ictus model. */
  ictusRows: number[][] | null = null
  readonly #pronouncing: Pronouncing
  readonly #rulings: WordRulings | undefined
  #inner: readonly Variant[] | null = null
  #final: readonly Variant[] | null = null

  constructor(spelling: Spelling, pronouncing: Pronouncing, rulings?: WordRulings) {
    const { letters } = spelling
    const own = stressesOf(spelling, pronouncing.lexicon)
    const ruled = rulings?.stress ?? null
    this.spelling = spelling
    this.#pronouncing = pronouncing
    this.#rulings = rulings
    this.name = nameOf(spelling)
    this.key = wordKey(spelling)
    this.parts = own[0]?.parts ?? []
    this.stresses = ruled === null ? own : [{ at: ruled, cost: 0, parts: this.parts }]
    this.wordClass = wordClassOf(this.key)
    this.prominence = prominenceOf(this.key)
    this.secondStress = letters.endsWith('mente') ? adverbStress(letters, pronouncing.lexicon) : -1
    const division = divisionOf(spelling, [])
    this.flags = division[FLAGS]
    if (own.length === 0) {
      const silent = { syllables: 0, stress: -1, stressed: -1, cuts: [], division, pairs: [], apart: [] }
      this.#inner = this.#final = [{ ...silent, costs: [0, 0], unmarked: 0, accentless: false }]
      return
    }
    const stress = this.stresses[0].at
    if (this.flags & OPENS_WITH_VOWEL) {
      const kind = openingOf(spelling, stress)
      this.opening = this.#edge(OPENINGS.indexOf(kind), letters[0] === 'h' ? 1 : 0, openingFeatures(spelling, kind))
    }
    if (this.flags & CLOSES_WITH_VOWEL) {
      const kind = closingOf(spelling, stress)
      const letter = letters.length - (letters.endsWith('h') ? 2 : 1)
      this.closing = this.#edge(CLOSINGS.indexOf(kind), letter, closingFeatures(spelling, kind))
    }
  }

  get hasVowel(): boolean {
    return this.stresses.length > 0
  }

  variants(endsVerse: boolean): readonly Variant[] {
    return endsVerse
      ? (this.#final ??= variantsOf(this.spelling, this.stresses, true, this.#pronouncing, this.#rulings))
      : (this.#inner ??= variantsOf(this.spelling, this.stresses, false, this.#pronouncing, this.#rulings))
  }

  #edge(kind: number, letter: number, features: readonly string[]): Edge {
    const vowel = 'aeiou'.indexOf(this.spelling.letters[letter])
    return { kind, vowel, letter, odds: this.#pronouncing.vowels.odds(features) }
  }
}
