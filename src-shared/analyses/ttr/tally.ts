// Counts keys made of 32-bit groups, in two typed arrays. It is plain data, so that it crosses from a worker as it is.
import { grown } from '../../numbers.ts'

/** An entry is its key's length, its count, and then the key. */
export const HEAD = 2

/** Entries end to end, from 1, so that 0 can stand for none. */
export interface Entries {
  entries: Int32Array
  end: number
}

/** Each key once, in the order of first appearance, which keeps the common ones together in the processor's cache. */
export interface Tally extends Entries {
  /** Open addressing: the place of each key's entry, or 0. */
  slots: Int32Array
  size: number
}

const MOST = 2 ** 31 - 1
const BATCH = 64
const [places, hashes, fetched] = [0, 1, 2].map(() => new Int32Array(BATCH))

export function emptyTally(): Tally {
  return { entries: new Int32Array(1 << 12), end: 1, slots: new Int32Array(1 << 12), size: 0 }
}

/** Makes room for so many more groups, heads included. */
export function reserve(list: Entries, groups: number): void {
  if (list.end + groups > list.entries.length) list.entries = grown(list.entries, 2 * (list.end + groups))
}

/**
 * Returns `tally`. Most of the time goes in waiting for memory, so a batch's slots and entries are first read in a
 * loop without a branch, where the processor can wait for many at once.
 */
export function addEntries(tally: Tally, { entries: more, end }: Entries): Tally {
  for (let next = 1; next < end;) {
    const first = next
    let size = 0
    for (; size < BATCH && next < end; next += HEAD + more[next]) {
      places[size] = next
      hashes[size++] = hashOf(more, next)
    }
    reserve(tally, next - first)
    if (2 * (tally.size + BATCH) > tally.slots.length) grow(tally)
    const { slots, entries } = tally
    const shift = Math.clz32(slots.length - 1)
    for (let at = 0; at < size; at++) fetched[at] = slots[hashes[at] >>> shift]
    for (let at = 0; at < size; at++) fetched[at] = entries[fetched[at]]
    for (let at = 0; at < size; at++) {
      const place = places[at]
      const slot = slotFor(tally, more, place, hashes[at])
      if (slots[slot] !== 0) {
        if ((entries[slots[slot] + 1] += more[place + 1]) > MOST)
          throw new RangeError(`a word occurs over ${MOST} times`)
        continue
      }
      const to = (slots[slot] = tally.end)
      for (let group = HEAD + more[place] - 1; group >= 0; group--) entries[to + group] = more[place + group]
      tally.end += HEAD + more[place]
      tally.size++
    }
  }
  return tally
}

/** The slot that holds the key at `place` in `keys`, or the empty one where it belongs. */
function slotFor({ slots, entries }: Tally, keys: Int32Array, place: number, hash: number): number {
  const mask = slots.length - 1
  const length = keys[place]
  for (let slot = hash >>> Math.clz32(mask); ; slot = (slot + 1) & mask) {
    const entry = slots[slot]
    if (entry === 0) return slot
    let differs = entries[entry] ^ length
    for (let at = HEAD; differs === 0 && at < HEAD + length; at++) differs = entries[entry + at] ^ keys[place + at]
    if (differs === 0) return slot
  }
}

export function mix(hash: number, group: number): number {
  return Math.imul(((hash << 13) | (hash >>> 19)) ^ group, 0x9e3779b1)
}

function hashOf(entries: Int32Array, entry: number): number {
  let hash = 0
  for (let group = entries[entry]; group > 0; group--) hash = mix(hash, entries[entry + 1 + group])
  return hash
}

function grow(tally: Tally): void {
  const { entries, end } = tally
  const slots = (tally.slots = new Int32Array(4 * tally.slots.length))
  const mask = slots.length - 1
  for (let entry = 1; entry < end; entry += HEAD + entries[entry]) {
    let slot = hashOf(entries, entry) >>> Math.clz32(mask)
    while (slots[slot] !== 0) slot = (slot + 1) & mask
    slots[slot] = entry
  }
}

/** For a shuffle: a key always falls to the same share. It goes by the middle bits, since a slot goes by the top ones. */
export function scatterTally({ entries, end }: Entries, shares: number): Tally[] {
  const lists = Array.from({ length: shares }, emptyTally)
  for (let entry = 1, next; entry < end; entry = next) {
    next = entry + HEAD + entries[entry]
    const list = lists[(hashOf(entries, entry) >>> 8) % shares]
    reserve(list, next - entry)
    for (let at = entry; at < next; at++) list.entries[list.end++] = entries[at]
  }
  return lists.map((list) => addEntries(emptyTally(), list))
}

export function totalOf({ entries, end }: Entries): number {
  let total = 0
  for (let entry = 1; entry < end; entry += HEAD + entries[entry]) total += entries[entry + 1]
  return total
}

/** A word's key is its UTF-16 units, two to a group. */
export function appendWord(list: Entries, word: string, count: number): void {
  const length = (word.length + 1) >> 1
  reserve(list, HEAD + length)
  list.entries[list.end++] = length
  list.entries[list.end++] = count
  for (let at = 0; at < word.length; at += 2) {
    list.entries[list.end++] = word.charCodeAt(at) | (word.charCodeAt(at + 1) << 16)
  }
}

export function countOf(tally: Tally, word: string): number {
  const key = { entries: new Int32Array(1), end: 1 }
  appendWord(key, word, 0)
  const entry = tally.slots[slotFor(tally, key.entries, 1, hashOf(key.entries, 1))]
  return entry === 0 ? 0 : tally.entries[entry + 1]
}
