// k-means by Hartigan's method: a row moves whenever that lowers the sum of squares, and the means follow at once.
// Lloyd's method stalls on texts, since a row's rare words pull its own cluster's mean towards it.
import { rowCount, type Vectors } from '../similarity/vectors.ts'
import { seededRandom } from './random.ts'
import { seedClusters, squareOf } from './seeding.ts'

export const USUAL_RESTARTS = 10
/** The means are dense, so they take eight bytes for each cluster and term. */
export const MOST_CLUSTERS = 500
export const LARGEST_SEED = 2 ** 32 - 1
const MOST_PASSES = 100
/** A smaller gain is rounding, and could move a row to and fro for ever. */
const LEAST_GAIN = 1e-10

export interface Partition {
  /** For each row, from 0, the largest cluster first. */
  clusters: Int32Array
  /** The sum of the squared distances from each row to its cluster's mean. */
  inertia: number
}

/** One restart. It depends on its arguments alone. */
export function kMeans(vectors: Vectors, k: number, seed: number, restart: number): Partition {
  const clusters = seedClusters(vectors, k, seededRandom(seed, restart))
  const means = new Means(vectors, k)
  clusters.forEach((cluster, row) => means.add(row, cluster, 1))
  for (let pass = 0, moves = 1; moves > 0 && pass < MOST_PASSES; pass++) {
    moves = 0
    for (let row = 0; row < clusters.length; row++) {
      const cluster = means.cheapestFor(row, clusters[row])
      if (cluster === clusters[row]) continue
      means.add(row, clusters[row], -1)
      means.add(row, (clusters[row] = cluster), 1)
      moves++
    }
  }
  return { clusters: numberBySize(clusters, means.sizes), inertia: means.inertia() }
}

/** Of equals the earlier stands, so that the choice is associative. */
export function better(left: Partition | null, right: Partition | null): Partition | null {
  return left === null || (right !== null && right.inertia < left.inertia) ? right : left
}

/** Each cluster's mean, kept as a sum and a size, so that moving a row costs only as much as the row is long. */
class Means {
  readonly sizes: Int32Array
  readonly #vectors: Vectors
  /** Column by column, so that one term's sums for all the clusters lie together. */
  readonly #sums: Float64Array
  /** The squared length of each sum. */
  readonly #squares: Float64Array
  readonly #dots: Float64Array

  constructor(vectors: Vectors, k: number) {
    this.sizes = new Int32Array(k)
    this.#vectors = vectors
    this.#sums = new Float64Array(vectors.dimensions * k)
    this.#squares = new Float64Array(k)
    this.#dots = new Float64Array(k)
  }

  add(row: number, cluster: number, sign: 1 | -1): void {
    const { starts, columns, values } = this.#vectors
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const slot = columns[at] * this.sizes.length + cluster
      this.#squares[cluster] += values[at] * (values[at] + 2 * sign * this.#sums[slot])
      this.#sums[slot] += sign * values[at]
    }
    this.sizes[cluster] += sign
  }

  cheapestFor(row: number, own: number): number {
    const { sizes } = this
    if (sizes[own] === 1) return own
    const { starts, columns, values } = this.#vectors
    const k = sizes.length
    const sums = this.#sums
    const dots = this.#dots.fill(0)
    for (let at = starts[row], end = starts[row + 1]; at < end; at++) {
      const value = values[at]
      for (let cluster = 0, slot = columns[at] * k; cluster < k; cluster++) dots[cluster] += value * sums[slot++]
    }
    let best = own
    let least = (this.#distance(row, own) * sizes[own]) / (sizes[own] - 1) - LEAST_GAIN
    for (let cluster = 0; cluster < k; cluster++) {
      if (cluster === own || sizes[cluster] === 0) continue
      const cost = (this.#distance(row, cluster) * sizes[cluster]) / (sizes[cluster] + 1)
      if (cost >= least) continue
      best = cluster
      least = cost
    }
    return best
  }

  inertia(): number {
    let total = 0
    for (let row = 0; row < rowCount(this.#vectors); row++) total += squareOf(this.#vectors, row)
    this.sizes.forEach((size, cluster) => (total -= size && this.#squares[cluster] / size))
    return Math.max(0, total)
  }

  /** Squared, for the row whose dots were last taken. */
  #distance(row: number, cluster: number): number {
    const size = this.sizes[cluster]
    return squareOf(this.#vectors, row) - (2 * this.#dots[cluster]) / size + this.#squares[cluster] / (size * size)
  }
}

function numberBySize(clusters: Int32Array, sizes: Int32Array): Int32Array {
  const order = [...new Set(clusters)].sort((left, right) => sizes[right] - sizes[left])
  const numbers = new Int32Array(sizes.length)
  order.forEach((cluster, number) => (numbers[cluster] = number))
  return clusters.map((cluster) => numbers[cluster])
}
