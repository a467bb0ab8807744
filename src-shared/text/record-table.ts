/** How many arguments a call can safely take. */
const ARGUMENTS = 8192
/** A key's length, in two units. */
const HEADER = 2

/**
 * Maps runs of code units to short records of 16-bit numbers, with open addressing. A record lies right after its key,
 * so a look-up touches two places in memory: its slot, and the pool.
 */
export class RecordTable {
  size = 0
  /** The keys and records. It is replaced when it grows. */
  pool = new Uint16Array(4096)
  #used = 0
  /** Pairs of a hash and the place of its key in the pool, which is never 0. */
  #slots = new Int32Array(2 * 1024)
  #shift = 32 - 10

  /** Where the record of `key[0, length)` starts in the pool, or -1. */
  find(key: Uint16Array, length: number, hash: number): number {
    const slots = this.#slots
    const pool = this.pool
    const mask = slots.length - 1
    for (let slot = this.#home(hash); slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue
      const start = slots[slot + 1]
      if (this.#lengthAt(start) !== length) continue
      let same = 0
      while (same < length && pool[start + same] === key[same]) same++
      if (same === length) return start + length
    }
    return -1
  }

  /** Adds a key that `find` did not, and returns what `find` now would. */
  add(key: Uint16Array, length: number, hash: number, record: readonly number[]): number {
    const start = this.#used + HEADER
    this.#used = start + length + record.length
    if (this.#used > this.pool.length) {
      const grown = new Uint16Array(2 * this.#used)
      grown.set(this.pool)
      this.pool = grown
    }
    const pool = this.pool
    pool[start - 2] = length >>> 16
    pool[start - 1] = length
    for (let at = 0; at < length; at++) pool[start + at] = key[at]
    for (let at = 0; at < record.length; at++) pool[start + length + at] = record[at]
    this.#place(hash, start)
    if (++this.size * 4 === this.#slots.length) this.#grow()
    return start + length
  }

  clear(): void {
    this.#slots.fill(0)
    this.size = this.#used = 0
  }

  #lengthAt(start: number): number {
    return (this.pool[start - 2] << 16) | this.pool[start - 1]
  }

  // FNV's low bits mix poorly, so the slot comes from the high bits of one more multiplication.
  #home(hash: number): number {
    return (Math.imul(hash, 0x9e3779b1) >>> this.#shift) << 1
  }

  #place(hash: number, start: number): void {
    const slots = this.#slots
    let slot = this.#home(hash)
    while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1)
    slots[slot] = hash
    slots[slot + 1] = start
  }

  #grow(): void {
    const old = this.#slots
    this.#slots = new Int32Array(2 * old.length)
    this.#shift--
    for (let from = 0; from < old.length; from += 2) if (old[from + 1] !== 0) this.#place(old[from], old[from + 1])
  }
}

export function stringOf(units: Uint16Array, start: number, end: number): string {
  let text = ''
  for (let from = start; from < end; from += ARGUMENTS) {
    const codes = new Array<number>(Math.min(ARGUMENTS, end - from))
    for (let at = 0; at < codes.length; at++) codes[at] = units[from + at]
    text += String.fromCharCode.apply(null, codes)
  }
  return text
}
