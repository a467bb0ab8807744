import { RecordTable, stringOf } from './record-table.ts'

/** One step of FNV-1a. Callers hash as they scan, so that a key is read once. */
export function hashStep(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193)
}

export const HASH_START = 0x811c9dc5 | 0

/** Numbers distinct runs of code units from 0, without making a string for a run that it has seen. */
export class InternTable {
  size = 0
  /** A record is an id, in two units. */
  readonly #table = new RecordTable()
  /** Where each id's key starts and ends in the pool. */
  #spans: number[] = []

  /** The id of `key[0, length)`. A new key gets the id that `size` had before the call. */
  intern(key: Uint16Array, length: number, hash: number): number {
    const table = this.#table
    const found = table.find(key, length, hash)
    if (found >= 0) return (table.pool[found] << 16) | table.pool[found + 1]
    const end = table.add(key, length, hash, [this.size >>> 16, this.size & 0xffff])
    this.#spans.push(end - length, end)
    return this.size++
  }

  keyOf(id: number): string {
    return stringOf(this.#table.pool, this.#spans[2 * id], this.#spans[2 * id + 1])
  }

  clear(): void {
    this.#table.clear()
    this.#spans = []
    this.size = 0
  }
}
