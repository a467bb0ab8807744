import { tieOf, TIES, type WordClass } from '../word-classes.ts'
import type { PartOfSpeech } from '../../italian/lexicon.ts'

/** What the ictus model asks of a word. */
export interface IctusWord {
  key: string
  parts: readonly PartOfSpeech[]
  wordClass: WordClass | null
  prominence: number
  hasVowel: boolean
  isClitic: boolean
}

/** How much a word weighs in a verse. */
export const [CLITIC, PARTICLE, LIGHT_WORD, FUNCTION_WORD, FULL_WORD] = [0, 1, 2, 3, 4]

/** An id holds the model's index for the word, then nine bits for its type, three for its tie and three for its weight. */
export function wordId(index: number, { key, parts, isClitic, prominence, wordClass }: IctusWord): number {
  const weight = isClitic ? CLITIC : wordClass === null ? FULL_WORD : PARTICLE + prominence
  return (index << 15) | (tieOf(key, wordClass, parts) << 3) | weight
}

export function indexIn(id: number): number {
  return id >>> 15
}

export function withType(id: number, type: number): number {
  return id | (type << 6)
}

export function typeIn(id: number): number {
  return (id >> 6) & 511
}

export function tieIn(id: number): number {
  return (id >> 3) & 7
}

export function weightIn(id: number): number {
  return id & 7
}

const USUAL_TOKENS = 64

/** A reading as the ictus model is given it. The arrays are by token, and one object serves verse after verse. */
export class IctusInput {
  /** The tokens up to the one with the last stress, that one included. */
  count = 0
  /** From `IctusModel.idOf`. */
  words = new Int32Array(USUAL_TOKENS)
  /** The syllable that it starts in, from 0. After a synalepha that is the last of the word before. */
  starts = new Int32Array(USUAL_TOKENS)
  syllables = new Int32Array(USUAL_TOKENS)
  /** Among its own syllables, from 0; -1 if it has no vowel. */
  stressed = new Int32Array(USUAL_TOKENS)
  /** Likewise for the first stress of an adverb in -mente; else -1. */
  seconds = new Int32Array(USUAL_TOKENS)
  /** Before the token: 0 for none, 1 for a comma, 2 for a stop. */
  pauses = new Int32Array(USUAL_TOKENS)
  /** An index into `TAGS`. The model fills it. */
  tags = new Int32Array(USUAL_TOKENS)
  /** One of `KINDS`. The model fills it. */
  kinds = new Int32Array(USUAL_TOKENS)
  /** The token that opens a double verse's second half, or -1. */
  secondHalf = -1
  /** A bit for each position on which the metre keeps a fixed beat. */
  cadence = 0
  /** The positions that the scholar has ruled stressed, and unstressed. */
  forced: readonly number[] = []
  barred: readonly number[] = []

  /** Sets `count`, and makes room for as many tokens. */
  open(count: number): void {
    this.count = count
    if (count <= this.words.length) return
    for (const field of ['words', 'starts', 'syllables', 'stressed', 'seconds', 'pauses', 'tags', 'kinds'] as const) {
      this[field] = new Int32Array(2 * count)
    }
  }

  /** Of the token's stress, from 1. */
  positionOf(token: number): number {
    return this.starts[token] + this.stressed[token] + 1
  }
}

/** `l’andar suo`, as against `il suo andar` and `vide sua madre`. */
export function followsItsNoun({ words, pauses, count }: IctusInput, token: number): boolean {
  if (token === 0 || token >= count || tieIn(words[token]) !== TIES.possessive || pauses[token] > 0) return false
  if (weightIn(words[token - 1]) !== FULL_WORD) return false
  const next = token + 1 === count || pauses[token + 1] > 0 ? TIES.none : tieIn(words[token + 1])
  const before = tieIn(words[token - 1])
  const hasDeterminer = token > 1 && tieIn(words[token - 2]) === TIES.leading
  if (next !== TIES.noun && next !== TIES.adjective) return before !== TIES.verb || hasDeterminer
  return before === TIES.noun || (before === TIES.verb && hasDeterminer)
}
