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

/** Numbers unified syllables from 0, without making a string for each. */
export class SyllableIds {
  readonly #table = new InternTable()
  #key = new Uint16Array(256)

  get size(): number {
    return this.#table.size
  }

  idOf(text: string, start: number, end: number): number {
    if (LETTERS_IN_A_UNIT * (end - start) > this.#key.length)
      this.#key = new Uint16Array(LETTERS_IN_A_UNIT * (end - start))
    const key = this.#key
    let size = 0
    let hash = HASH_START
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at)
      if (!isLetterClass(classOf[code])) continue
      if (code < 0x80) hash = hashStep(hash, (key[size++] = code | 0x20))
      else for (const letter of plainLetter(code)) hash = hashStep(hash, (key[size++] = letter.charCodeAt(0)))
    }
    return this.#table.intern(key, size, hash)
  }

  syllableOf(id: number): string {
    return this.#table.keyOf(id)
  }
}

export class SyllableCounts {
  /** Those who keep a count of their own for a while. Each is asked for it before the counts are read. */
  readonly pendingCounters = new Set<{ settle(): void }>()
  readonly #ids = new SyllableIds()
  readonly #counts: number[] = []

  /** Counts the syllables of `text` that run from `start` to each of the first `length` of `ends` in turn. */
  add(text: string, start: number, ends: Int32Array, length: number): void {
    for (let index = 0; index < length; start = ends[index++]) this.#raise(this.#ids.idOf(text, start, ends[index]), 1)
  }

  addTimes(syllable: string, times: number): void {
    this.#raise(this.#ids.idOf(syllable, 0, syllable.length), times)
  }

  protected collect(): void {
    for (const counter of this.pendingCounters) counter.settle()
  }

  toMap(): Map<string, number> {
    this.collect()
    return new Map(this.#counts.map((count, id) => [this.#ids.syllableOf(id), count]))
  }

  #raise(id: number, times: number): void {
    if (id === this.#counts.length) this.#counts.push(times)
    else this.#counts[id] += times
  }
}
