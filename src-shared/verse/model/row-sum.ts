import { WIDTH } from './ictus-features.ts'

/** Two weights go to an entry, 16 bits apart, so that one addition sums both. */
export const ENTRIES = WIDTH / 2

/** A running sum of the network's rows. It is written out entry by entry because scanning spends its time here. */
export class RowSum {
  readonly entries = new Int32Array(ENTRIES)
  readonly #rows: Int32Array

  constructor(rows: Int32Array) {
    this.#rows = rows
  }

  push(row: number): void {
    this.add(this.#rows, row * ENTRIES)
  }

  add(from: Int32Array, at: number): void {
    const entries = this.entries
    entries[0] += from[at]
    entries[1] += from[at + 1]
    entries[2] += from[at + 2]
    entries[3] += from[at + 3]
    entries[4] += from[at + 4]
    entries[5] += from[at + 5]
    entries[6] += from[at + 6]
    entries[7] += from[at + 7]
  }

  clear(): void {
    for (let entry = 0; entry < ENTRIES; entry++) this.entries[entry] = 0
  }
}
