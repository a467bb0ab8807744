import { grown } from '../../numbers.ts'

const FIRST_ROOM = 1024

export function mixed(hash: number, point: number): number {
  const product = Math.imul(hash ^ point, 0x9e3779b1)
  return product ^ (product >>> 15)
}

/** Writes a word's code points, and gives their number. `into` must be as long as the word. */
export function writePoints(word: string, into: Uint32Array): number {
  let length = 0
  for (let at = 0; at < word.length; at++) {
    const point = (into[length++] = word.codePointAt(at)!)
    if (point > 0xffff) at++
  }
  return length
}

/** Words and their counts in typed arrays: half a million strings in a `Map` would take several times the memory. */
export class WordList {
  size = 0
  /** The code points of every word, end to end. It is widened by the first that needs more than 16 bits. */
  points: Uint16Array | Uint32Array = new Uint16Array(8 * FIRST_ROOM)
  /** A word's points run from its own start to the next word's. */
  starts = new Uint32Array(FIRST_ROOM + 1)
  counts = new Float64Array(FIRST_ROOM)
  /** Open addressing. A slot holds an id plus one. */
  #slots = new Uint32Array(2 * FIRST_ROOM)
  #sought = new Uint32Array(64)

  /** Gives the word's id. The counts of a word that is added twice are summed. */
  add(word: string, count: number): number {
    if (this.size === this.counts.length) this.#grow()
    const length = this.#seek(word)
    const slot = this.#slotOf(this.#sought, 0, length)
    if (this.#slots[slot] === 0) {
      const start = this.starts[this.size]
      if (length < word.length && this.points instanceof Uint16Array) this.points = Uint32Array.from(this.points)
      if (start + length > this.points.length) this.points = grown(this.points, 2 * (start + length))
      for (let at = 0; at < length; at++) this.points[start + at] = this.#sought[at]
      this.starts[++this.size] = start + length
      this.#slots[slot] = this.size
    }
    const id = this.#slots[slot] - 1
    this.counts[id] += count
    return id
  }

  /** -1 for a word that is not listed. */
  idOf(word: string): number {
    const length = this.#seek(word)
    return this.#slots[this.#slotOf(this.#sought, 0, length)] - 1
  }

  wordAt(id: number): string {
    let word = ''
    for (let at = this.starts[id]; at < this.starts[id + 1]; at++) {
      const point = this.points[at]
      word += point > 0xffff ? String.fromCodePoint(point) : String.fromCharCode(point)
    }
    return word
  }

  /** By falling count, and then by code point. */
  compare(a: number, b: number): number {
    const { counts, points, starts } = this
    if (counts[a] !== counts[b]) return counts[b] - counts[a]
    let left = starts[a]
    let right = starts[b]
    for (; left < starts[a + 1] && right < starts[b + 1]; left++, right++) {
      if (points[left] !== points[right]) return points[left] - points[right]
    }
    return starts[a + 1] - left - (starts[b + 1] - right)
  }

  #seek(word: string): number {
    if (word.length > this.#sought.length) this.#sought = new Uint32Array(word.length)
    return writePoints(word, this.#sought)
  }

  /** The slot that holds these points, or the empty one where they belong. */
  #slotOf(source: Uint16Array | Uint32Array, from: number, length: number): number {
    const { points, starts } = this
    const slots = this.#slots
    let hash = length
    for (let at = 0; at < length; at++) hash = mixed(hash, source[from + at] << 3)
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] === 0) return slot
      const start = starts[slots[slot] - 1]
      if (starts[slots[slot]] - start !== length) continue
      let same = 0
      while (same < length && points[start + same] === source[from + same]) same++
      if (same === length) return slot
    }
  }

  #grow(): void {
    const room = 2 * this.size
    this.counts = grown(this.counts, room)
    const starts = (this.starts = grown(this.starts, room + 1))
    this.#slots = new Uint32Array(2 * room)
    for (let id = 0; id < this.size; id++) {
      this.#slots[this.#slotOf(this.points, starts[id], starts[id + 1] - starts[id])] = id + 1
    }
  }
}
