import type { WordRulings } from '../italian/dictionary.ts'
import { CLOSES_WITH_VOWEL, flagsOf, HAS_VOWEL, OPENS_WITH_VOWEL } from '../italian/division.ts'
import type { PartOfSpeech } from '../italian/lexicon.ts'
import { nameOf, type Spelling } from '../italian/spelling.ts'
import { NO_PARTS, stress, type Stress } from '../italian/stress.ts'
import { hasVowelPair } from '../italian/vowel-pairs.ts'
import { adverbStress, stressesOf } from '../italian/word-stress.ts'
import { closingOf, CLOSINGS, openingFeatures, openingOf, OPENINGS, wordKey } from './model/vowel-features.ts'
import { simpleVariants, variantsOf, type Pronouncing, type Variant } from './variants.ts'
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

/** What a word shows of its edition's way with accents. */
export type Printing = 'dieresis' | 'accent' | 'accent missing' | null

const ALWAYS_ACCENTED = /^(?:gia|puo|cio|cosi|piu|giu|citta|virtu)$/

/** All that verse needs to know of a word, whatever its neighbours. What few verses ask for is worked out when asked. */
export class Word {
  /** Those of its `Division`. */
  readonly flags: number
  /** Its syllables if they are the same in every reading, else -1. */
  readonly fixedCount: number
  readonly prominence: number
  /** The other stressed letter of an adverb in -mente, or -1. */
  readonly secondStress: number
  readonly printing: Printing
  readonly isClitic: boolean
  readonly wordClass: WordClass | null
  #inner: readonly Variant[] | null
  #final: readonly Variant[] | null
  #opening: Edge | null = null
  #closing: Edge | null = null
  readonly spelling: Spelling
  /** See `nameOf`. */
  readonly name: string
  readonly key: string
  readonly stresses: readonly Stress[]
  readonly parts: readonly PartOfSpeech[]
  readonly #pronouncing: Pronouncing
  readonly #rulings: WordRulings | undefined

  constructor(spelling: Spelling, pronouncing: Pronouncing, rulings?: WordRulings) {
    const { letters } = spelling
    const own = stressesOf(spelling, pronouncing.lexicon)
    const ruled = rulings?.stress ?? null
    this.spelling = spelling
    this.#pronouncing = pronouncing
    this.#rulings = rulings
    this.flags = flagsOf(spelling)
    this.name = nameOf(spelling)
    this.key = spelling.apostrophe ? wordKey(spelling) : this.name
    this.parts = own.length > 0 ? own[0].parts : NO_PARTS
    this.stresses = ruled === null || own.length === 0 ? own.slice() : [stress(ruled, 0, this.parts)]
    this.wordClass = wordClassOf(this.key)
    this.prominence = this.wordClass === null ? 2 : prominenceOf(this.key)
    this.isClitic = this.prominence === 0 && this.wordClass !== 'conjunction' && this.key !== 'un'
    this.secondStress =
      letters.length > 7 && letters.endsWith('mente') ? adverbStress(letters, pronouncing.lexicon) : -1
    this.#inner = this.#final = hasVowelPair(letters) ? null : simpleVariants(spelling, this.stresses)
    this.fixedCount = this.#inner === null ? -1 : this.#inner[0].syllables
    if (spelling.diereses.length > 0) this.printing = 'dieresis'
    else if (this.name !== letters) this.printing = 'accent'
    else this.printing = letters.length <= 5 && ALWAYS_ACCENTED.test(letters) ? 'accent missing' : null
  }

  get hasVowel(): boolean {
    return (this.flags & HAS_VOWEL) !== 0
  }

  get opening(): Edge | null {
    if (this.#opening !== null || !(this.flags & OPENS_WITH_VOWEL)) return this.#opening
    const { spelling } = this
    const kind = openingOf(spelling, this.stresses[0].at)
    const letter = spelling.letters[0] === 'h' ? 1 : 0
    return (this.#opening = this.#edge(
      OPENINGS.indexOf(kind),
      letter,
      this.#pronouncing.vowels.odds(openingFeatures(spelling, kind)),
    ))
  }

  get closing(): Edge | null {
    if (this.#closing !== null || !(this.flags & CLOSES_WITH_VOWEL)) return this.#closing
    const { spelling } = this
    const kind = CLOSINGS.indexOf(closingOf(spelling, this.stresses[0].at))
    const letter = spelling.letters.length - (spelling.letters.endsWith('h') ? 2 : 1)
    return (this.#closing = this.#edge(kind, letter, this.#pronouncing.vowels.closingOdds(spelling, this.key, kind)))
  }

  variants(endsVerse: boolean): readonly Variant[] {
    return endsVerse
      ? (this.#final ??= variantsOf(this.spelling, this.stresses, true, this.#pronouncing, this.#rulings))
      : (this.#inner ??= variantsOf(this.spelling, this.stresses, false, this.#pronouncing, this.#rulings))
  }

  /** It has the same variants at a verse's end as inside it, since no pair of vowels can follow its stress. */
  get endsAlike(): boolean {
    const { letters } = this.spelling
    return this.fixedCount >= 0 || this.stresses.every(({ at }) => !hasVowelPair(letters.slice(at)))
  }

  /** The same word with this one stress. */
  stressedAt(letter: number): Word {
    return new Word(this.spelling, this.#pronouncing, { joined: this.#rulings?.joined ?? new Map(), stress: letter })
  }

  /** Whether the scholar has joined or parted the vowels before this letter. */
  isRuledAt(letter: number): boolean {
    return this.#rulings?.joined.has(letter) ?? false
  }

  /** The same word with a dieresis before this letter. */
  partedAt(letter: number): Word {
    const joined = new Map(this.#rulings?.joined).set(letter, false)
    return new Word(this.spelling, this.#pronouncing, { joined, stress: this.#rulings?.stress ?? null })
  }

  #edge(kind: number, letter: number, odds: readonly number[]): Edge {
    const vowel = 'aeiou'.indexOf(this.spelling.letters[letter])
    return { kind, vowel, letter, odds }
  }
}
