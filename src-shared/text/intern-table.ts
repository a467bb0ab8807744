/** One step of FNV-1a. Callers hash as they scan, so that a key is read once. */
export function hashStep(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193)
}

export const HASH_START = 0x811c9dc5 | 0

/** How many a call can safely take. */
const ARGUMENTS = 8192

/** Numbers distinct runs of code units from 0, without making a string for a run that it has seen. Open addressing. */
export class InternTable {
  size = 0
  /** Pairs of hash and id + 1, side by side so that a probe touches one cache line. */
  #slots = new Int32Array(2 * 1024)
  #shift = 32 - 10
  #keyStarts = new Int32Array(512 + 1)
  #keys = new Uint16Array(4096)

  /** The id of `key[0, length)`. A new key gets the id that `size` had before the call. */
  intern(key: Uint16Array, length: number, hash: number): number {
    const slots = this.#slots
    const keys = this.#keys
    const mask = slots.length - 1
    let slot = this.#home(hash)
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue
      const id = slots[slot + 1] - 1
      const start = this.#keyStarts[id]
      if (this.#keyStarts[id + 1] - start !== length) continue
      let same = 0
      while (same < length && keys[start + same] === key[same]) same++
      if (same === length) return id
    }
    return this.#add(key, length, hash, slot)
  }

  keyOf(id: number): string {
    const [start, end] = [this.#keyStarts[id], this.#keyStarts[id + 1]]
    let key = ''
    for (let at = start; at < end; at += ARGUMENTS) {
      key += String.fromCharCode.apply(
        null,
        this.#keys.subarray(at, Math.min(end, at + ARGUMENTS)) as unknown as number[],
      )
    }
    return key
  }

  clear(): void {
    this.#slots.fill(0)
    this.size = 0
  }

  // FNV's low bits mix poorly, so the slot comes from the high bits of one more multiplication.
  #home(hash: number): number {
    return (Math.imul(hash, 0x9e3779b1) >>> this.#shift) << 1
  }

  #add(key: Uint16Array, length: number, hash: number, slot: number): number {
    const id = this.size++
    const start = this.#keyStarts[id]
    if (start + length > this.#keys.length) {
      const keys = new Uint16Array(2 * (start + length))
      keys.set(this.#keys)
      this.#keys = keys
    }
    for (let at = 0; at < length; at++) this.#keys[start + at] = key[at]
    this.#keyStarts[id + 1] = start + length
    this.#slots[slot] = hash
    this.#slots[slot + 1] = id + 1
    if (this.size * 4 === this.#slots.length) this.#grow()
    return id
  }

  #grow(): void {
    const old = this.#slots
    const slots = (this.#slots = new Int32Array(2 * old.length))
    this.#shift--
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue
      let slot = this.#home(old[from])
      while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1)
      slots[slot] = old[from]
      slots[slot + 1] = old[from + 1]
    }
    const keyStarts = new Int32Array(2 * this.size + 1)
    keyStarts.set(this.#keyStarts)
    this.#keyStarts = keyStarts
  }
}
