import { divisionOf, FLAGS } from '../italian/division.ts'
import { spell, type Spelling } from '../italian/spelling.ts'
import { RecordTable, stringOf } from '../text/record-table.ts'
import { WordCursor } from '../text/word-cursor.ts'
import { vowelsMeet, type SyllableChain } from './chain.ts'

/** More than the distinct words of a large library. When it is full the cache starts afresh. */
const CACHED_WORDS = 1 << 18

/** Divides text word by word, with no regard to metre. Each distinct word is analysed once. */
export class WordDivider {
  readonly #cutsOf: (spelling: Spelling) => number[]
  readonly #joinsVowels: boolean
  readonly #capacity: number
  readonly #cursor = new WordCursor({ aloud: true })
  /** From a word to its `Division`. */
  readonly #words = new RecordTable()

  constructor(cutsOf: (spelling: Spelling) => number[], joinsVowels: boolean, capacity: number = CACHED_WORDS) {
    this.#cutsOf = cutsOf
    this.#joinsVowels = joinsVowels
    this.#capacity = capacity
  }

  divide(text: string, start: number, end: number, chain: SyllableChain): void {
    const cursor = this.#cursor
    const words = this.#words
    let before = 0
    for (cursor.open(text, start, end); cursor.nextLatin();) {
      let at = words.find(cursor.key, cursor.end - cursor.start, cursor.hash)
      if (at < 0) at = this.#learn()
      const flags = words.pool[at + FLAGS]
      const joined = this.#joinsVowels && vowelsMeet(before, cursor.gap, flags)
      chain.add(cursor.start, cursor.gap, words.pool, at, joined)
      before = flags
    }
    chain.closeLine()
  }

  #learn(): number {
    const { key, start, end, hash } = this.#cursor
    if (this.#words.size >= this.#capacity) this.#words.clear()
    const spelling = spell(stringOf(key, 0, end - start))
    return this.#words.add(key, end - start, hash, divisionOf(spelling, this.#cutsOf(spelling)))
  }
}
