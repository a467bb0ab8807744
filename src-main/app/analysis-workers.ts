import type { Workers } from './workers.ts'

/** What the workers of the analyses that are not being asked may hold together, pages that they share included. */
const IDLE_BYTES = 300e6

/** Each analysis's own worker. The library has what they know, so one that is ended for its memory soon has it again. */
export class AnalysisWorkers {
  /** The least recently asked first. */
  readonly #byName = new Map<string, Workers>()
  readonly #start: (name: string) => Workers
  readonly #measure: () => (name: string) => number

  /** `measure` tells how many bytes each worker holds. */
  constructor(start: (name: string) => Workers, measure: () => (name: string) => number) {
    this.#start = start
    this.#measure = measure
  }

  has(name: string): boolean {
    return this.#byName.has(name)
  }

  of(name: string): Workers {
    const [own, last] = [this.#byName.get(name) ?? this.#start(name), [...this.#byName.keys()].at(-1)]
    this.#byName.delete(name)
    if (last !== name && last !== undefined) {
      const bytesOf = this.#measure()
      let held = 0
      for (const [other, workers] of [...this.#byName].reverse()) {
        if (held + bytesOf(other) > IDLE_BYTES) workers.rest()
        else held += bytesOf(other)
      }
    }
    this.#byName.set(name, own)
    return own
  }
}
