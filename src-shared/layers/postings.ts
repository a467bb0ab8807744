// An inverted index. A unit has rows, such as its words or its verses, and each row has keys.
import { grown } from '../numbers.ts'
import type { AnyLayer, Layer } from './layer.ts'

/** The keys of a unit's rows. A row may have none, or several, or one key several times. */
export interface Entries {
  /** None holds a line end. The units of a chunk may share one list. */
  keys: readonly string[]
  /** Each entry's key, as its place in `keys`. */
  ids: Uint32Array
  /** Each entry's row, in rising order. Without it each entry is a row. */
  rows?: Uint32Array
  /** How many rows there are. */
  size: number
}

/** A layer that can be asked by key, with `run.lookUp`. */
export interface Index<Options = void> extends Layer<Entries, Options> {
  stored: true
  isIndex: true
}

export function isIndex(layer: AnyLayer): layer is Index<never> {
  return 'isIndex' in layer
}

/** The rows of each key, in some units of one file. Rows are numbered through the units, from 0. */
export interface Postings {
  /** What `run.eachOf` knows the units by. */
  units: Uint32Array
  /** Where each unit's rows begin, and last where they end. */
  bounds: Uint32Array
  /** In no particular order. */
  keys: string[]
  /** Where each key's rows begin in `rows`, and last where they end. */
  starts: Uint32Array
  /** Rising, for each key. */
  rows: Uint32Array
}

/** The keys that meet all that is given. `keys` and `containing` let the library leave the others unread. */
export interface Sought {
  keys?: readonly string[]
  /** Any of these. */
  containing?: readonly string[]
  test?(key: string): boolean
}

export function keyTest({ keys, containing, test }: Sought): (key: string) => boolean {
  const listed = keys && new Set(keys)
  return (key) =>
    (listed?.has(key) ?? true) && (containing?.some((part) => key.includes(part)) ?? true) && (test?.(key) ?? true)
}

export function rowsOf({ starts, rows }: Postings, key: number): Uint32Array {
  return rows.subarray(starts[key], starts[key + 1])
}

/** Gives entries for rows whose keys are strings. One serves a chunk, whose units then share their keys. */
export function entryMaker(): (rows: readonly (readonly string[])[]) => Entries {
  const [keys, known] = [[] as string[], new Map<string, number>()]
  return (keyed) => {
    const length = keyed.reduce((sum, own) => sum + own.length, 0)
    const [ids, rows] = [new Uint32Array(length), new Uint32Array(length)]
    for (let row = 0, at = 0; row < keyed.length; row++) {
      for (const key of keyed[row]) {
        let id = known.get(key)
        if (id === undefined) known.set(key, (id = keys.push(key) - 1))
        ids[at] = id
        rows[at++] = row
      }
    }
    return { keys, ids, rows, size: keyed.length }
  }
}

const [UNSEEN, UNWANTED] = [0, -1]

/** Inverts the entries of one unit after another. */
export class PostingsBuilder {
  readonly #isWanted: (key: string) => boolean
  readonly #units: number[] = []
  readonly #bounds: number[] = [0]
  readonly #known = new Map<string, number>()
  /** For each list of keys that has come: 1 more than each key's number here. */
  readonly #numbers = new WeakMap<readonly string[], Int32Array>()
  #ids = new Uint32Array(256)
  #rows = new Uint32Array(256)
  #length = 0

  constructor(isWanted: (key: string) => boolean = () => true) {
    this.#isWanted = isWanted
  }

  add(unit: number, { keys, ids, rows, size }: Entries): void {
    const first = this.#bounds.at(-1)!
    this.#units.push(unit)
    this.#bounds.push(first + size)
    let numbers = this.#numbers.get(keys) ?? new Int32Array()
    if (numbers.length < keys.length) this.#numbers.set(keys, (numbers = grown(numbers, keys.length)))
    let length = this.#length
    if (length + ids.length > this.#ids.length) {
      this.#ids = grown(this.#ids, 2 * (length + ids.length))
      this.#rows = grown(this.#rows, this.#ids.length)
    }
    const [ownIds, ownRows] = [this.#ids, this.#rows]
    for (let at = 0; at < ids.length; at++) {
      let number = numbers[ids[at]]
      if (number === UNSEEN) number = numbers[ids[at]] = this.#numberOf(keys[ids[at]])
      if (number === UNWANTED) continue
      ownIds[length] = number - 1
      ownRows[length++] = first + (rows ? rows[at] : at)
    }
    this.#length = length
  }

  #numberOf(key: string): number {
    let number = this.#known.get(key)
    if (number !== undefined) return number
    if (!this.#isWanted(key)) return UNWANTED
    this.#known.set(key, (number = this.#known.size + 1))
    return number
  }

  build(): Postings {
    const [ids, given, length, keys] = [this.#ids, this.#rows, this.#length, [...this.#known.keys()]]
    const starts = startsOf(ids.subarray(0, length), keys.length)
    const [next, rows] = [starts.slice(), new Uint32Array(length)]
    for (let at = 0; at < length; at++) rows[next[ids[at]]++] = given[at]
    return { units: Uint32Array.from(this.#units), bounds: Uint32Array.from(this.#bounds), keys, starts, rows }
  }
}

/** For a counting sort: where each value's items will begin, and last where they end. */
function startsOf(values: Uint32Array, limit: number): Uint32Array {
  const starts = new Uint32Array(limit + 1)
  for (let at = 0; at < values.length; at++) starts[values[at] + 1]++
  for (let value = 0; value < limit; value++) starts[value + 1] += starts[value]
  return starts
}

/** Each unit's entries again. Those of one row are in no particular order. */
export function entriesOf({ units, bounds, keys, starts, rows }: Postings): Map<number, Required<Entries>> {
  const firsts = startsOf(rows, bounds.at(-1)!)
  const [next, ids, own] = [firsts.slice(), new Uint32Array(rows.length), new Uint32Array(rows.length)]
  for (let key = 0; key < keys.length; key++) {
    for (let at = starts[key]; at < starts[key + 1]; at++) ids[next[rows[at]]++] = key
  }
  const entries = new Map<number, Required<Entries>>()
  for (const [at, unit] of units.entries()) {
    const [first, size] = [bounds[at], bounds[at + 1] - bounds[at]]
    for (let row = 0; row < size; row++) {
      for (let entry = firsts[first + row]; entry < firsts[first + row + 1]; entry++) own[entry] = row
    }
    const [from, to] = [firsts[first], firsts[first + size]]
    entries.set(unit, { keys, ids: ids.subarray(from, to), rows: own.subarray(from, to), size })
  }
  return entries
}
