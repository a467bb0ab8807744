import { classOf, isLetterClass, plainLetter } from '../text/characters.ts'
import { HASH_START, hashStep, InternTable } from '../text/intern-table.ts'

/** A syllable's variants as one: in lower case, without spaces, punctuation or diacritics. */
export function unify(syllable: string): string {
  let letters = ''
  for (let at = 0; at < syllable.length; at++) letters += plainLetter(syllable.charCodeAt(at))
  return letters
}

/** A ligature stands for up to three letters. */
const LETTERS_IN_A_UNIT = 3

/** Counts unified syllables without making a string for each. */
export class SyllableCounts {
  readonly #syllables = new InternTable()
  readonly #counts: number[] = []
  #key = new Uint16Array(256)

  /** Counts the syllables of `text` that run from `start` to each of the first `length` of `ends` in turn. */
  add(text: string, start: number, ends: Int32Array, length: number): void {
    let at = start
    for (let index = 0; index < length; index++) {
      const end = ends[index]
      if (LETTERS_IN_A_UNIT * (end - at) > this.#key.length) this.#key = new Uint16Array(LETTERS_IN_A_UNIT * (end - at))
      const key = this.#key
      let size = 0
      let hash = HASH_START
      for (; at < end; at++) {
        const code = text.charCodeAt(at)
        if (!isLetterClass(classOf[code])) continue
        if (code < 0x80) hash = hashStep(hash, (key[size++] = code | 0x20))
        else for (const letter of plainLetter(code)) hash = hashStep(hash, (key[size++] = letter.charCodeAt(0)))
      }
      const id = this.#syllables.intern(key, size, hash)
      if (id === this.#counts.length) this.#counts.push(1)
      else this.#counts[id]++
    }
  }

  toMap(): Map<string, number> {
    return new Map(this.#counts.map((count, id) => [this.#syllables.keyOf(id), count]))
  }
}
