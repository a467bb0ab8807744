import { ELIDED, END, END_IF_ELIDED, FLAGS, HAS_VOWEL, HEADER, INNER_ENDS, LEAD } from '../italian/division.ts'
import { CLOSES_WITH_VOWEL, OPENS_WITH_VOWEL } from '../italian/division.ts'
import { grown } from '../numbers.ts'
import { APOSTROPHE } from '../text/characters.ts'
import { AFTER_FOREIGN, AFTER_LINE_END, AFTER_STOP } from '../text/word-cursor.ts'

/** Whether the vowels of two words meet, given their divisions' flags and what stands between them. */
export function vowelsMeet(before: number, gap: number, after: number): boolean {
  const touch = (before & CLOSES_WITH_VOWEL) !== 0 && (after & OPENS_WITH_VOWEL) !== 0
  return touch && (gap & (AFTER_LINE_END | AFTER_FOREIGN)) === 0
}

/** Strings divided words into syllables, which may run over from word to word. It collects their ends. */
export class SyllableChain {
  ends: Int32Array
  length = 0
  /** The end of the last syllable, which the next word may still move; -1 at a line's start. */
  #open = -1
  #openIfElided = -1

  constructor(expected: number = 256) {
    this.ends = new Int32Array(expected)
  }

  clear(): void {
    this.length = 0
    this.#open = this.#openIfElided = -1
  }

  /** Adds the word whose `Division` is at `divisions[at]`. `joined` is a synalepha with the word before. */
  add(start: number, gap: number, divisions: ArrayLike<number>, at: number, joined: boolean): void {
    const flags = divisions[at + FLAGS]
    if (gap & AFTER_LINE_END) this.closeLine()
    else if (this.#openIfElided >= 0 && flags & OPENS_WITH_VOWEL && !(gap & (AFTER_STOP | AFTER_FOREIGN))) {
      this.#open = this.#openIfElided
    }
    if (!(flags & HAS_VOWEL)) {
      if (this.#open < 0) return
      this.#openIfElided = flags & ELIDED ? this.#open : -1
      this.#open = start + divisions[at + END]
      return
    }
    const inner = divisions[at + INNER_ENDS]
    this.#reserve(inner + 2)
    const ends = this.ends
    let length = this.length
    if (this.#open >= 0 && !joined) {
      const lead = gap & (1 << APOSTROPHE) ? divisions[at + LEAD] : 0
      ends[length++] = lead > 0 ? start + lead : this.#open
    }
    for (let index = 0; index < inner; index++) ends[length++] = start + divisions[at + HEADER + index]
    this.length = length
    this.#open = start + divisions[at + END]
    this.#openIfElided = flags & ELIDED ? start + divisions[at + END_IF_ELIDED] : -1
  }

  /** Adds an end that was found elsewhere. */
  push(end: number): void {
    this.#reserve(1)
    this.ends[this.length++] = end
  }

  closeLine(): void {
    if (this.#open >= 0) this.ends[this.length++] = this.#open
    this.#open = this.#openIfElided = -1
  }

  #reserve(more: number): void {
    if (this.length + more > this.ends.length) this.ends = grown(this.ends, 2 * (this.length + more))
  }
}
