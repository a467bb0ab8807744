// The terms of scikit-learn's TfidfVectorizer: its default words, or its `char_wb` n-grams.
import { HASH_START, hashStep, InternTable } from '../../text/intern-table.ts'

/** The shortest and longest character n-gram, or null for words. */
export type Ngrams = readonly [number, number] | null

export const LONGEST_NGRAM = 10

/** Python's `\w`, and what its `split` takes for white space. */
const WORD_CHARACTER = /[\p{L}\p{N}_]/u
// eslint-disable-next-line no-control-regex
const UNSPACED = /[^\p{White_Space}\x1c-\x1f]+/gu

const [UNKNOWN, INSIDE, OUTSIDE] = [0, 1, 2]
/** Filled as characters are met, since a text uses few of them. */
const classes = new Uint8Array(0x110000)

function classify(point: number): number {
  return (classes[point] = WORD_CHARACTER.test(String.fromCodePoint(point)) ? INSIDE : OUTSIDE)
}

/** Numbers the terms of one text after another. */
export class TermReader {
  readonly table = new InternTable()
  /** The terms of the last text read, in order. */
  ids = new Int32Array(256)
  #key = new Uint16Array(256)
  readonly #ngrams: Ngrams

  constructor(ngrams: Ngrams) {
    this.#ngrams = ngrams
  }

  /** Returns how many of `ids` it has filled. */
  read(text: string): number {
    // Composed first, or an accent typed as a character of its own would cut its word in two.
    const lower = text.normalize().toLowerCase()
    const most = (lower.length + 2) * (this.#ngrams ? 2 * (this.#ngrams[1] - this.#ngrams[0] + 1) : 1)
    if (this.ids.length < most) [this.ids, this.#key] = [new Int32Array(most), new Uint16Array(most)]
    return this.#ngrams ? this.#readNgrams(lower, this.#ngrams) : this.#readWords(lower)
  }

  #readWords(text: string): number {
    const { ids, table } = this
    const key = this.#key
    let count = 0
    let length = 0
    let characters = 0
    let hash = HASH_START
    for (let at = 0; at <= text.length; at++) {
      const code = at < text.length ? text.charCodeAt(at) : 0x20
      const point = (code & 0xfc00) === 0xd800 ? text.codePointAt(at)! : code
      const kind = classes[point]
      if (kind === INSIDE || (kind === UNKNOWN && classify(point) === INSIDE)) {
        hash = hashStep(hash, (key[length++] = code))
        if (point > 0xffff) hash = hashStep(hash, (key[length++] = text.charCodeAt(++at)))
        characters++
      } else {
        if (characters > 1) ids[count++] = table.intern(key, length, hash)
        length = characters = 0
        hash = HASH_START
      }
    }
    return count
  }

  #readNgrams(text: string, [shortest, longest]: readonly [number, number]): number {
    let count = 0
    const starts: number[] = []
    for (const [word] of text.matchAll(UNSPACED)) {
      const padded = ` ${word} `
      let length = 0
      for (let at = 0; at < padded.length; at += padded.codePointAt(at)! > 0xffff ? 2 : 1) starts[length++] = at
      starts[length] = padded.length
      // A word that is shorter than n counts once, whole.
      for (let n = Math.min(shortest, length); n <= Math.min(longest, length); n++) {
        for (let at = 0; at + n <= length; at++) this.ids[count++] = this.#intern(padded, starts[at], starts[at + n])
      }
    }
    return count
  }

  #intern(text: string, start: number, end: number): number {
    let hash = HASH_START
    for (let at = start; at < end; at++) hash = hashStep(hash, (this.#key[at - start] = text.charCodeAt(at)))
    return this.table.intern(this.#key, end - start, hash)
  }
}
