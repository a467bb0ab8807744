import { HASH_START, hashStep, InternTable } from '../../text/intern-table.ts'
import { wordKey } from './words.ts'

/** Numbers words from 0, in the order in which they are met. Each printed form is made into a string only once. */
export class Vocabulary {
  readonly words: string[] = []
  readonly #ids = new Map<string, number>()
  readonly #forms = new InternTable()
  readonly #idOfForm: number[] = []
  #units = new Uint16Array(256)

  /** `word` is a key, as `wordKey` gives it. */
  idOf(word: string): number {
    let id = this.#ids.get(word)
    if (id === undefined) this.#ids.set(word, (id = this.words.push(word) - 1))
    return id
  }

  /** The id of the word that a `WordScanner` has found. */
  idAt(text: string, start: number, end: number): number {
    if (end - start > this.#units.length) this.#units = new Uint16Array(2 * (end - start))
    const units = this.#units
    let hash = HASH_START
    for (let at = start; at < end; at++) hash = hashStep(hash, (units[at - start] = text.charCodeAt(at)))
    const form = this.#forms.intern(units, end - start, hash)
    // Not a slice of the text, which would keep all of the text in memory.
    if (form === this.#idOfForm.length) this.#idOfForm.push(this.idOf(wordKey(this.#forms.keyOf(form))))
    return this.#idOfForm[form]
  }
}
