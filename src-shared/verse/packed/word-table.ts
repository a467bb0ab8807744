// Each distinct word is analysed once, as a `Word`, and what verse needs of it is then kept as numbers. A scan of many
// verses so touches no object, and leaves none for the collector.
import { HEADER, INNER_ENDS, syllableAt } from '../../italian/division.ts'
import { grown } from '../../numbers.ts'
import { letterOffset, pairName } from '../figures.ts'
import type { IctusModel } from '../model/ictus-model.ts'
import { edgeType } from '../model/vowel-model.ts'
import type { Variant } from '../variants.ts'
import type { Edge, Printing, Word } from '../word.ts'

// A word's id is where its record starts in `words`. A record fills one line of the processor's cache.
const RECORD_BITS = 4
/** Those of its `Division`. */
export const WORD_FLAGS = 0
export const PROMINENCE = 1
/** Its syllables if they are the same in every reading, else -1. */
export const FIXED_COUNT = 2
/** An index into `PRINTINGS`. */
export const PRINTING = 3
/** The letter that is most likely stressed, or -1. */
export const USUAL_STRESS = 4
/** The first of its variants inside a verse, and then at its end. These and the next are made when asked for. */
const VARIANTS = 5
const ICTUS_ID = 7
/** An edge is its `edgeType`, its odds in each manner, and where its vowel starts or ends. */
export const CLOSING = 8
export const OPENING = 12
export const EDGE_ODDS = 1
export const EDGE_OFFSET = 3
const UNMADE = -1

export const PRINTINGS: readonly Printing[] = [null, 'dieresis', 'accent', 'accent missing']

// A variant's id is where its record starts in `variants`. The fields are those of a `Variant`.
/** The word's next variant, or 0. */
export const NEXT = 0
export const SYLLABLES = 1
export const STRESSED = 2
/** Its stresses as a mask of positions, when it opens a verse. */
export const BEATS = 3
/** In each manner. */
export const COST = 4
export const UNMARKED = 6
export const ACCENTLESS = 7
export const STRESS = 8
/** The syllable with the first stress of an adverb in -mente, or -1. */
export const SECOND_STRESSED = 9
const RHYME = 10
export const FIGURE_COUNT = 11
/** A `Division`, and after it three numbers for each figure: 1 for a syneresis or 0 for a dieresis, its start and its end. */
export const DIVISION = 12

/** Odds are whole numbers of these, which is how exactly the model's weights are written. */
export const ODDS_UNITS = 100

export class WordTable {
  /** Either is replaced when it grows, which any method may make it do. */
  words = new Int32Array(1 << 12)
  variants = new Int32Array(1 << 14)
  #variantsEnd = 1
  readonly #analyse: ((key: string) => Word) | undefined
  #keys: string[] = []
  #letters: string[] = []
  #rhymes: string[] = []
  readonly #rhymeNumbers = new Map<string, number>()
  /** Those added since `release`, from the number `#released` on. */
  #recent: Word[] = []
  #released = 0
  /** Those that cannot be analysed again, and others that were. */
  readonly #held = new Map<number, Word>()
  readonly #heldIds = new Map<Word, number>()
  readonly #remade = new Map<number, Word>()

  /** `analyse` makes again the word that was added with a key. */
  constructor(analyse?: (key: string) => Word) {
    this.#analyse = analyse
  }

  get size(): number {
    return this.#keys.length
  }

  add(word: Word, key: string): number {
    const id = this.#keys.length << RECORD_BITS
    if (id === this.words.length) this.words = grown(this.words, 2 * id)
    const { words } = this
    this.#keys.push(key)
    this.#letters.push(word.spelling.letters)
    this.#recent.push(word)
    words[id + WORD_FLAGS] = word.flags
    words[id + PROMINENCE] = word.prominence
    words[id + FIXED_COUNT] = word.fixedCount
    words[id + PRINTING] = word.printing === null ? 0 : PRINTINGS.indexOf(word.printing)
    words[id + USUAL_STRESS] = word.stresses.length > 0 ? word.stresses[0].at : -1
    words[id + ICTUS_ID] = UNMADE
    const { closing, opening, spelling } = word
    if (closing !== null) this.#packEdge(id + CLOSING, closing, letterOffset(spelling, closing.letter))
    if (opening !== null) this.#packEdge(id + OPENING, opening, spelling.ends[opening.letter])
    words[id + VARIANTS] = words[id + VARIANTS + 1] = word.fixedCount < 0 ? UNMADE : this.#pack(word, false)
    return id
  }

  /** For a word that has no key, such as one that a correction has changed. */
  idOf(word: Word): number {
    let id = this.#heldIds.get(word)
    if (id !== undefined) return id
    id = this.add(word, '')
    this.#heldIds.set(word, id)
    this.#held.set(id, word)
    return id
  }

  /** It is dear for a word that was added before `release`. */
  wordAt(id: number): Word {
    const number = id >> RECORD_BITS
    if (number >= this.#released) return this.#recent[number - this.#released]
    let word = this.#held.get(id) ?? this.#remade.get(id)
    if (word === undefined) this.#remade.set(id, (word = this.#analyse!(this.#keys[number])))
    return word
  }

  /** Lets the objects go while they are young, which costs the collector nothing. */
  release(): void {
    this.#released = this.#keys.length
    this.#recent = []
    if (this.#remade.size > 0) this.#remade.clear()
  }

  clear(): void {
    this.#keys = []
    this.#letters = []
    this.#rhymes = []
    this.#rhymeNumbers.clear()
    this.#variantsEnd = 1
    this.#held.clear()
    this.#heldIds.clear()
    this.release()
  }

  keyOf(id: number): string {
    return this.#keys[id >> RECORD_BITS]
  }

  lettersOf(id: number): string {
    return this.#letters[id >> RECORD_BITS]
  }

  /** The letters from the stressed vowel on. */
  rhymeOf(id: number, variant: number): string {
    const { variants } = this
    if (variants[variant + RHYME] === UNMADE) {
      const stress = variants[variant + STRESS]
      variants[variant + RHYME] = this.#numberOf(stress < 0 ? '' : this.lettersOf(id).slice(stress))
    }
    return this.#rhymes[variants[variant + RHYME]]
  }

  #numberOf(rhyme: string): number {
    let number = this.#rhymeNumbers.get(rhyme)
    if (number === undefined) this.#rhymeNumbers.set(rhyme, (number = this.#rhymes.push(interned(rhyme)) - 1))
    return number
  }

  firstVariant(id: number, endsVerse: boolean): number {
    const at = id + VARIANTS + (endsVerse ? 1 : 0)
    const first = this.words[at]
    return first !== UNMADE ? first : this.#makeVariants(id, endsVerse)
  }

  #makeVariants(id: number, endsVerse: boolean): number {
    const word = this.wordAt(id)
    const first = this.#pack(word, endsVerse)
    this.words[id + VARIANTS + (endsVerse ? 1 : 0)] = first
    if (word.endsAlike) this.words[id + VARIANTS + (endsVerse ? 0 : 1)] = first
    return first
  }

  /** A table serves one model. */
  ictusIdOf(id: number, model: IctusModel): number {
    const known = this.words[id + ICTUS_ID]
    return known !== UNMADE ? known : (this.words[id + ICTUS_ID] = model.idOf(this.wordAt(id)))
  }

  #packEdge(at: number, edge: Edge, offset: number): void {
    const { words } = this
    words[at] = edgeType(edge)
    words[at + EDGE_ODDS] = Math.round(edge.odds[0] * ODDS_UNITS)
    words[at + EDGE_ODDS + 1] = Math.round(edge.odds[1] * ODDS_UNITS)
    words[at + EDGE_OFFSET] = offset
  }

  #pack(word: Word, endsVerse: boolean): number {
    const first = this.#variantsEnd
    const all = word.variants(endsVerse)
    for (let index = 0; index < all.length; index++) {
      const at = this.#variantsEnd
      this.#variantsEnd = this.#packVariant(word, all[index], endsVerse, at)
      this.variants[at + NEXT] = index + 1 < all.length ? this.#variantsEnd : 0
    }
    return first
  }

  /** Returns where the record ends. */
  #packVariant({ secondStress, spelling }: Word, variant: Variant, endsVerse: boolean, at: number): number {
    const { syllables, stressed, division, pairs } = variant
    const most = at + DIVISION + division.length + 3 * pairs.length
    if (most > this.variants.length) this.variants = grown(this.variants, 2 * most)
    const { variants } = this
    const second = secondStress < 0 ? -1 : syllableAt(variant.cuts, secondStress)
    variants[at + SYLLABLES] = syllables
    variants[at + STRESSED] = stressed
    variants[at + BEATS] = (syllables > 0 ? 2 << stressed : 0) | (second < 0 ? 0 : 2 << second)
    variants[at + COST] = variant.earlyCost
    variants[at + COST + 1] = variant.classicalCost
    variants[at + UNMARKED] = variant.unmarked
    variants[at + ACCENTLESS] = variant.accentless ? 1 : 0
    variants[at + STRESS] = variant.stress
    variants[at + SECOND_STRESSED] = second
    variants[at + RHYME] = UNMADE
    variants[at + FIGURE_COUNT] = 0
    let end = at + DIVISION
    for (let field = 0; field < division.length; field++) variants[end++] = division[field]
    for (let index = 0; index < pairs.length; index++) {
      const name = pairName(variant, pairs[index], endsVerse)
      if (name !== 'syneresis' && name !== 'dieresis') continue
      variants[end++] = name === 'syneresis' ? 1 : 0
      variants[end++] = letterOffset(spelling, pairs[index].first)
      variants[end++] = spelling.ends[pairs[index].second]
      variants[at + FIGURE_COUNT]++
    }
    return end
  }
}

/** Where a variant's figures start. */
export function figuresAt(variants: Int32Array, variant: number): number {
  return variant + DIVISION + HEADER + variants[variant + DIVISION + INNER_ENDS]
}

/** V8 keeps one copy of a string that has been a key, and compares such strings by their addresses. */
function interned(text: string): string {
  const holder = Object.create(null) as Record<string, true>
  holder[text] = true
  return Object.keys(holder)[0]
}
