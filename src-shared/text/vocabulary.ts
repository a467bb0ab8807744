import { InternTable } from './intern-table.ts'
import type { WordCursor } from './word-cursor.ts'
import { wordKey } from './word-key.ts'

/** Numbers words from 0, in the order in which they are met. Each printed form is made into a string only once. */
export class Vocabulary {
  readonly words: string[] = []
  readonly #ids = new Map<string, number>()
  readonly #forms = new InternTable()
  /** Two for each form: without an apostrophe before it, and with one. */
  readonly #idOfForm: number[] = []

  /** `word` is a key, as `wordKey` gives it. */
  idOf(word: string): number {
    let id = this.#ids.get(word)
    if (id === undefined) this.#ids.set(word, (id = this.words.push(word) - 1))
    return id
  }

  /** The id of the word at the cursor. */
  idAt(cursor: WordCursor): number {
    const form = this.#forms.intern(cursor.key, cursor.end - cursor.start, cursor.hash)
    if (2 * form === this.#idOfForm.length) this.#idOfForm.push(-1, -1)
    const at = cursor.isClipped ? 2 * form + 1 : 2 * form
    if (this.#idOfForm[at] < 0) this.#idOfForm[at] = this.idOf(wordKey(cursor))
    return this.#idOfForm[at]
  }
}
