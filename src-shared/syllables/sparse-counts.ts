import { grown } from '../numbers.ts'

/** Counts by id. Emptying it takes time for the ids that were counted, and none for the others. */
export class SparseCounts {
  #counts = new Int32Array(1024)
  #counted = new Int32Array(1024)
  #size = 0

  /** Makes room for every id up to this one. */
  reserve(id: number): void {
    if (id < this.#counts.length) return
    this.#counts = grown(this.#counts, 2 * id)
    this.#counted = grown(this.#counted, 2 * id)
  }

  add(id: number, times: number): void {
    if ((this.#counts[id] += times) === times) this.#counted[this.#size++] = id
  }

  /** Counts each of `ids[from, to)` once. */
  addEach(ids: Int32Array, from: number, to: number): void {
    const counts = this.#counts
    for (let at = from; at < to; at++) if (counts[ids[at]]++ === 0) this.#counted[this.#size++] = ids[at]
  }

  drain(take: (id: number, count: number) => void): void {
    for (let at = 0; at < this.#size; at++) {
      const id = this.#counted[at]
      take(id, this.#counts[id])
      this.#counts[id] = 0
    }
    this.#size = 0
  }
}
