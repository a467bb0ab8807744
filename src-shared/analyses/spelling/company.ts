import { withoutReadingMarks, type Dictionary, type WordCounts } from './dictionary.ts'
import { WordList } from './word-list.ts'

/** Pairs that were seen less often are not kept. */
export const RAREST_PAIR = 3
/** Added to what was seen and to what chance would give, so that rare words say little. */
const SMOOTHING = 1
/** A word's two neighbours are not independent witnesses. */
const WEIGHT = 0.7

/** How often two words follow one another in the old poets. It tells `al mondo` from `il mondo`, if anything can. */
export class Company {
  readonly #pairs = new WordList()
  readonly #words: number

  /** A pair is two forms, with their apostrophes, and a space. They were counted in so many `words`. */
  constructor(pairs: WordCounts, words: number) {
    for (const [pair, count] of pairs) this.#pairs.add(pair, count)
    this.#words = words
  }

  /** Below 0 when the two go together more often than chance would have them. */
  cost(first: string, second: string, dictionary: Dictionary): number {
    const expected = this.#words * Math.exp(-dictionary.rarity(first) - dictionary.rarity(second))
    const id = this.#idOf(first, second)
    const seen = id >= 0 ? this.#pairs.counts[id] : Math.min(expected, 1) / 2
    return -WEIGHT * Math.log((seen + SMOOTHING) / (expected + SMOOTHING))
  }

  hasSeen(first: string, second: string): boolean {
    return this.#idOf(first, second) >= 0
  }

  #idOf(first: string, second: string): number {
    return this.#pairs.idOf(`${withoutReadingMarks(first)} ${withoutReadingMarks(second)}`)
  }
}
