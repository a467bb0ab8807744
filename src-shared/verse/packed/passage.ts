// The verses that are weighed together, with their tokens and readings in typed arrays. `verse.ts` has the same things
// as plain objects, for the work that is done on few verses.
import { HAS_VOWEL } from '../../italian/division.ts'
import { grown } from '../../numbers.ts'
import type { Fit, Path, Verse } from '../verse.ts'
import { NEXT, ODDS_UNITS, WORD_FLAGS, type WordTable } from './word-table.ts'

/** Its tokens are those of the passage from `from` to just before `to`. */
export interface PackedVerse extends Omit<Verse, 'tokens'> {
  from: number
  to: number
}

/** Its choices are those of the passage from `at` on, one for each token. `last` counts from the first of them. */
export interface PackedPath extends Omit<Path, 'variants' | 'joined'> {
  at: number
}

export interface PackedFit extends Omit<Fit, 'verse' | 'path' | 'rival'> {
  verse: PackedVerse
  path: PackedPath
  rival: PackedPath | null
}

/** In place of odds: no vowels meet, or the scholar has ruled them apart. The opposite of the second joins them. */
export const NO_MEETING = 1 << 29
export const RULED_APART = 1 << 28

/** More than the distinct words of many poets together. A full table starts afresh. */
const MOST_WORDS = 1 << 17

/** A choice is a variant, and whether its token is joined to the one before. */
export const choiceOf = (variant: number, joined: number): number => (variant << 1) | joined
export const variantIn = (choice: number): number => choice >> 1
export const joinedIn = (choice: number): number => choice & 1

export class Passage {
  readonly table: WordTable
  // By token. Each array is replaced when it grows.
  words = new Int32Array(1 << 10)
  starts = new Int32Array(1 << 10)
  gaps = new Int32Array(1 << 10)
  /** Two for each token: the log odds of a dialepha before it in each manner, in `ODDS_UNITS`. */
  odds = new Int32Array(2 << 10)
  tokenCount = 0
  choices = new Int32Array(1 << 10)
  #choiceCount = 0
  readonly #mostWords: number

  constructor(table: WordTable, mostWords: number = MOST_WORDS) {
    this.table = table
    this.#mostWords = mostWords
  }

  /** All verses and paths are void after this, and so are the ids of words if it returns true. */
  clear(): boolean {
    const isFull = this.table.size >= this.#mostWords
    this.tokenCount = this.#choiceCount = 0
    if (isFull) this.table.clear()
    else this.table.release()
    return isFull
  }

  addToken(word: number, start: number, gap: number, early: number, classical: number): void {
    const token = this.tokenCount++
    if (token === this.words.length) this.#growTokens(2 * token)
    this.words[token] = word
    this.starts[token] = start
    this.gaps[token] = gap
    this.odds[2 * token] = early
    this.odds[2 * token + 1] = classical
  }

  /** Returns where the room starts. */
  reserveChoices(count: number): number {
    const at = this.#choiceCount
    this.#choiceCount += count
    if (this.#choiceCount > this.choices.length) this.choices = grown(this.choices, 2 * this.#choiceCount)
    return at
  }

  /** The last token from `from` to just before `to` that has a vowel, counted from `from`; or -1. */
  lastSounded(from: number, to: number): number {
    let last = to - 1
    while (last >= from && !(this.table.words[this.words[last] + WORD_FLAGS] & HAS_VOWEL)) last--
    return last - from
  }

  variantAt({ at }: PackedPath, token: number): number {
    return variantIn(this.choices[at + token])
  }

  /** A copy of the verse with another word in one place. */
  withWord(verse: PackedVerse, token: number, word: number): PackedVerse {
    const from = this.tokenCount
    for (let at = verse.from; at < verse.to; at++) {
      this.addToken(this.words[at], this.starts[at], this.gaps[at], this.odds[2 * at], this.odds[2 * at + 1])
    }
    this.words[from + token] = word
    return { ...verse, from, to: this.tokenCount }
  }

  pack({ text, tokens, ictusRulings, corrected, ruled }: Verse): PackedVerse {
    const from = this.tokenCount
    const whole = (odds: number | undefined): number =>
      odds === undefined ? NO_MEETING : Math.max(-RULED_APART, Math.min(RULED_APART, Math.round(odds * ODDS_UNITS)))
    for (const { word, start, gap, meeting } of tokens) {
      this.addToken(this.table.idOf(word), start, gap, whole(meeting?.[0]), whole(meeting?.[1]))
    }
    return { text, from, to: this.tokenCount, ictusRulings, corrected, ruled }
  }

  unpackVerse({ from, to, ...rest }: PackedVerse): Verse {
    const real = (odds: number): number => (Math.abs(odds) === RULED_APART ? odds * Infinity : odds / ODDS_UNITS)
    const tokens: Verse['tokens'] = []
    for (let token = from; token < to; token++) {
      const [early, classical] = [this.odds[2 * token], this.odds[2 * token + 1]]
      const meeting = early === NO_MEETING ? null : [real(early), real(classical)]
      tokens.push({
        word: this.table.wordAt(this.words[token]),
        start: this.starts[token],
        gap: this.gaps[token],
        meeting,
      })
    }
    return { ...rest, tokens }
  }

  unpackPath({ from, to }: PackedVerse, { at, ...rest }: PackedPath): Path {
    const { table } = this
    const path: Path = { ...rest, variants: [], joined: [] }
    for (let token = 0; token < to - from; token++) {
      const [word, choice] = [this.words[from + token], this.choices[at + token]]
      const indexAmong = (endsVerse: boolean): number => {
        let [variant, index] = [table.firstVariant(word, endsVerse), 0]
        for (; variant !== 0 && variant !== variantIn(choice); index++) variant = table.variants[variant + NEXT]
        return variant === 0 ? -1 : index
      }
      const endsVerse = indexAmong(false) < 0
      path.variants.push(table.wordAt(word).variants(endsVerse)[indexAmong(endsVerse)])
      path.joined.push(joinedIn(choice) === 1)
    }
    return path
  }

  unpack(fit: PackedFit): Fit {
    const { verse, path, rival } = fit
    return {
      ...fit,
      verse: this.unpackVerse(verse),
      path: this.unpackPath(verse, path),
      rival: rival && this.unpackPath(verse, rival),
    }
  }

  #growTokens(length: number): void {
    this.words = grown(this.words, length)
    this.starts = grown(this.starts, length)
    this.gaps = grown(this.gaps, length)
    this.odds = grown(this.odds, 2 * length)
  }
}
