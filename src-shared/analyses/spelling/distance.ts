// The Damerau-Levenshtein distance in its restricted form, optimal string alignment: no letter is edited twice.
import { writePoints } from './word-list.ts'

type Points = Uint16Array | Uint32Array

const WORD_BITS = 32

/** A bit for each letter that a word has. Letters may share a bit, which only weakens the bound that it gives. */
export function letterSet(points: Points, start: number, end: number): number {
  let set = 0
  for (let at = start; at < end; at++) set |= 1 << (points[at] & 31)
  return set
}

export function bitCount(bits: number): number {
  const pairs = (bits - ((bits >>> 1) & 0x55555555)) | 0
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

/** One word, made ready to be measured against many. */
export class Pattern {
  points = new Uint32Array(64)
  length = 0
  /** For each code point, the places where the word has it. Pages that are never touched take no memory. */
  readonly #places = new Int32Array(0x110000)

  set(word: string): void {
    const places = this.#places
    for (let at = 0; at < this.length; at++) places[this.points[at]] = 0
    if (word.length > this.points.length) this.points = new Uint32Array(word.length)
    this.length = writePoints(word, this.points)
    for (let at = 0; at < this.length && at < WORD_BITS; at++) places[this.points[at]] |= 1 << at
  }

  /** A column of the table is two words of bits, by Hyyrö's extension (2003) of Myers's algorithm. */
  distanceTo(other: Points, start: number, end: number): number {
    const { length } = this
    if (length === 0) return end - start
    if (length > WORD_BITS) return this.#byTable(other, start, end)
    const places = this.#places
    const last = length - 1
    let distance = length
    let rises = -1
    let falls = 0
    let level = 0
    let before = 0
    for (let at = start; at < end; at++) {
      const matches = places[other[at]]
      const swaps = ((~level & matches) << 1) & before
      level = ((((matches & rises) + rises) | 0) ^ rises) | matches | falls | swaps
      const gains = falls | ~(level | rises)
      const losses = level & rises
      distance += ((gains >>> last) & 1) - ((losses >>> last) & 1)
      const carried = (gains << 1) | 1
      rises = (losses << 1) | ~(level | carried)
      falls = level & carried
      before = matches
    }
    return distance
  }

  #byTable(other: Points, start: number, end: number): number {
    const { points, length } = this
    let [older, old, row] = [0, 1, 2].map(() => Uint32Array.from({ length: length + 1 }, (_, index) => index))
    for (let at = start; at < end; at++) {
      ;[older, old, row] = [old, row, older]
      row[0] = at - start + 1
      for (let own = 1; own <= length; own++) {
        row[own] = Math.min(old[own] + 1, row[own - 1] + 1, old[own - 1] + Number(points[own - 1] !== other[at]))
        const isSwap = own > 1 && at > start && points[own - 1] === other[at - 1] && points[own - 2] === other[at]
        if (isSwap) row[own] = Math.min(row[own], older[own - 2] + 1)
      }
    }
    return row[length]
  }
}

let spare: Pattern | undefined

export function distanceBetween(a: string, b: string): number {
  const points = new Uint32Array(b.length)
  ;(spare ??= new Pattern()).set(a)
  return spare.distanceTo(points, 0, writePoints(b, points))
}
