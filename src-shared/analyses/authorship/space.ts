// A sample's vector. In each family: the roots of its features' shares, less the candidates' mean, at a fixed length.
import { sum } from '../../numbers.ts'
import { FAMILIES, type Feature, type FeatureSet } from './families.ts'
import { addTimes, dot } from './matrix.ts'
import type { Sample } from './samples.ts'

const MOST_OF_FAMILY = 6000
/** From this many samples on, a feature that only one of them has is dropped. */
const MANY_SAMPLES = 10
const FAMILY_NUMBERS = new Map(FAMILIES.map(({ name }, at) => [name, at]))

/** The vector is these entries, less each family's mean times its scale. So it stays sparse. */
interface Row {
  columns: Int32Array
  values: Float64Array
  scales: Float64Array
}

/** Gives the column of each id of a sample's table, or -1. */
export function columnFinder(features: readonly Feature[]): (sample: Sample) => Int32Array {
  const keyOf = ({ family, feature }: Feature): string => `${family}\t${feature}`
  const [columns, known] = [new Map(features.map((one, at) => [keyOf(one), at])), new WeakMap<object, Int32Array>()]
  return ({ table }) => {
    if (!known.has(table)) {
      const own = table.map((one) => columns.get(keyOf(one)) ?? -1)
      known.set(table, Int32Array.from(own))
    }
    return known.get(table)!
  }
}

export class Space {
  /** By column, family after family. */
  readonly features: Feature[] = []
  /** Where each family's columns begin, and last where they end. */
  readonly #edges: number[] = [0]
  readonly #lengths: number[]
  readonly #columnsOf: (sample: Sample) => Int32Array
  readonly #mean: Float64Array
  readonly #meanSquares: number[]
  readonly #rows: Row[]

  constructor(samples: readonly Sample[], set: FeatureSet) {
    const weights = FAMILIES.map((family) => (set === 'both' || set === family.set ? family.weight : 0))
    this.#lengths = weights.map((weight) => Math.sqrt(weight / sum(weights)))
    const [{ table }, least] = [samples[0], samples.length < MANY_SAMPLES ? 1 : 2]
    const spread = new Uint32Array(table.length)
    for (const { ids } of samples) for (const id of ids) spread[id]++
    const common = [...table.keys()].filter((id) => spread[id] >= least).sort((a, b) => spread[b] - spread[a])
    for (const [at, { name }] of FAMILIES.entries()) {
      const own = weights[at] > 0 ? common.filter((id) => table[id].family === name) : []
      this.#edges.push(this.features.push(...own.slice(0, MOST_OF_FAMILY).map((id) => table[id])))
    }
    this.#columnsOf = columnFinder(this.features)
    const roots = samples.map((sample) => this.#roots(sample))
    const mean = (this.#mean = new Float64Array(this.features.length))
    for (const { columns, values } of roots)
      columns.forEach((column, at) => (mean[column] += values[at] / roots.length))
    this.#meanSquares = this.#timesMean(mean)
    this.#rows = roots.map((row) => this.#scaled(row))
  }

  /** The mean of the samples' vectors. */
  vectorOf(samples: readonly Sample[]): Float64Array {
    const vector = new Float64Array(this.features.length)
    const scales = new Float64Array(FAMILIES.length)
    for (const sample of samples) this.#add(vector, scales, 1 / samples.length, this.#scaled(this.#roots(sample)))
    return this.#centred(vector, scales)
  }

  /** The known samples' vectors, each times its factor. */
  combined(factors: Float64Array): Float64Array {
    const vector = new Float64Array(this.features.length)
    const scales = new Float64Array(FAMILIES.length)
    for (const [at, row] of this.#rows.entries()) if (factors[at] !== 0) this.#add(vector, scales, factors[at], row)
    return this.#centred(vector, scales)
  }

  /** A vector's products with the first `count` known samples. */
  products(vector: Float64Array, count: number = this.#rows.length): Float64Array {
    const [products, withMean] = [new Float64Array(this.#rows.length), Float64Array.from(this.#timesMean(vector))]
    for (let row = 0; row < count; row++) {
      const { columns, values, scales } = this.#rows[row]
      let product = -dot(scales, withMean)
      for (let at = 0; at < columns.length; at++) product += values[at] * vector[columns[at]]
      products[row] = product
    }
    return products
  }

  #timesMean(vector: Float64Array): number[] {
    return FAMILIES.map((_, family) => dot(vector, this.#mean, this.#edges[family], this.#edges[family + 1]))
  }

  #add(vector: Float64Array, allScales: Float64Array, factor: number, { columns, values, scales }: Row): void {
    for (let at = 0; at < columns.length; at++) vector[columns[at]] += factor * values[at]
    addTimes(allScales, factor, scales)
  }

  #centred(vector: Float64Array, scales: Float64Array): Float64Array {
    for (const [family, scale] of scales.entries())
      for (let at = this.#edges[family]; at < this.#edges[family + 1]; at++) vector[at] -= scale * this.#mean[at]
    return vector
  }

  /** Its `scales` are 1 for the families of which the sample has anything. */
  #roots(sample: Sample): Row {
    const [{ table, ids, counts }, columnOf] = [sample, this.#columnsOf(sample)]
    const [totals, entries] = [new Float64Array(FAMILIES.length), [] as number[]]
    const families = ids.map((id) => FAMILY_NUMBERS.get(table[id].family)!)
    for (let at = 0; at < ids.length; at++) {
      totals[families[at]] += counts[at]
      if (columnOf[ids[at]] >= 0) entries.push(columnOf[ids[at]] * ids.length + at)
    }
    const sorted = new Float64Array(entries).sort()
    return {
      columns: new Int32Array(sorted.map((entry) => entry / ids.length)),
      values: sorted.map((entry) => Math.sqrt(counts[entry % ids.length] / totals[families[entry % ids.length]])),
      scales: totals.map(Math.sign),
    }
  }

  #scaled(row: Row): Row {
    const { columns, values, scales } = row
    for (let family = 0, at = 0; family < FAMILIES.length; family++) {
      const from = at
      let square = this.#meanSquares[family]
      for (; at < columns.length && columns[at] < this.#edges[family + 1]; at++)
        square += values[at] * (values[at] - 2 * this.#mean[columns[at]])
      scales[family] *= square > 1e-12 ? this.#lengths[family] / Math.sqrt(square) : 0
      for (let own = from; own < at; own++) values[own] *= scales[family]
    }
    return row
  }
}
