// k-means++ (Arthur and Vassilvitskii, 2007) in its greedy form: each centre is the best of a few draws.
import { sum } from '../../numbers.ts'
import { dotWithDense, rowCount, type Vectors } from '../similarity/vectors.ts'

/** A row's squared length. */
export function squareOf({ starts }: Vectors, row: number): number {
  return starts[row] < starts[row + 1] ? 1 : 0
}

/** Gives each row the number of its nearest centre. With fewer than `k` distinct rows, some numbers go unused. */
export function seedClusters(vectors: Vectors, k: number, random: () => number): Int32Array {
  const rows = rowCount(vectors)
  const clusters = new Int32Array(rows)
  const dense = new Float64Array(vectors.dimensions)
  const draws = 2 + Math.floor(Math.log(k))
  let nearest = distancesFrom(vectors, Math.floor(random() * rows), dense)
  for (let cluster = 1; cluster < k; cluster++) {
    const before = nearest
    const total = sum(before)
    if (total === 0) break
    for (let draw = 0; draw < draws; draw++) {
      const distances = distancesFrom(vectors, rowAtMass(before, random() * total), dense)
      const after = distances.map((distance, row) => Math.min(distance, before[row]))
      if (sum(after) < sum(nearest)) nearest = after
    }
    for (let row = 0; row < rows; row++) if (nearest[row] < before[row]) clusters[row] = cluster
  }
  return clusters
}

/** Squared. `dense` is scratch space, and is left as zeros. */
function distancesFrom(vectors: Vectors, centre: number, dense: Float64Array): Float64Array {
  const { starts, columns, values } = vectors
  for (let at = starts[centre]; at < starts[centre + 1]; at++) dense[columns[at]] = values[at]
  const distances = new Float64Array(rowCount(vectors))
  for (let row = 0; row < distances.length; row++) {
    const distance = squareOf(vectors, centre) + squareOf(vectors, row) - 2 * dotWithDense(vectors, row, dense)
    distances[row] = distance < 1e-10 ? 0 : distance
  }
  for (let at = starts[centre]; at < starts[centre + 1]; at++) dense[columns[at]] = 0
  return distances
}

function rowAtMass(weights: Float64Array, mass: number): number {
  const row = weights.findIndex((weight) => (mass -= weight) < 0)
  return row < 0 ? weights.findLastIndex((weight) => weight > 0) : row
}
