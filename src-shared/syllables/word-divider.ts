import { divisionOf, FLAGS } from '../italian/division.ts'
import { spell, type Spelling } from '../italian/spelling.ts'
import { InternTable } from '../text/intern-table.ts'
import { WordCursor } from '../text/word-cursor.ts'
import { vowelsMeet, type SyllableChain } from './chain.ts'

/** More than the distinct words of a large library. When it is full the cache starts afresh. */
const CACHED_WORDS = 1 << 18

/** Divides text word by word, with no regard to metre. Each distinct word is analysed once. */
export class WordDivider {
  readonly #cutsOf: (spelling: Spelling) => number[]
  readonly #joinsVowels: boolean
  readonly #capacity: number
  readonly #cursor = new WordCursor()
  readonly #words = new InternTable()
  #places: number[] = []
  #divisions: number[] = []

  constructor(cutsOf: (spelling: Spelling) => number[], joinsVowels: boolean, capacity: number = CACHED_WORDS) {
    this.#cutsOf = cutsOf
    this.#joinsVowels = joinsVowels
    this.#capacity = capacity
  }

  divide(text: string, start: number, end: number, chain: SyllableChain): void {
    const cursor = this.#cursor
    const words = this.#words
    let before = 0
    for (cursor.open(text, start, end); cursor.next();) {
      if (words.size >= this.#capacity) this.#forget()
      const id = words.intern(cursor.key, cursor.end - cursor.start, cursor.hash)
      if (id === this.#places.length) this.#learn(words.keyOf(id))
      const at = this.#places[id]
      const flags = this.#divisions[at + FLAGS]
      const joined = this.#joinsVowels && vowelsMeet(before, cursor.gap, flags)
      chain.add(cursor.start, cursor.gap, this.#divisions, at, joined)
      before = flags
    }
    chain.closeLine()
  }

  #learn(word: string): void {
    const spelling = spell(word)
    this.#places.push(this.#divisions.length)
    for (const field of divisionOf(spelling, this.#cutsOf(spelling))) this.#divisions.push(field)
  }

  #forget(): void {
    this.#words.clear()
    this.#places = []
    this.#divisions = []
  }
}
