// The first two principal components, by power iteration. The rows are never centred, which would make them dense.
import { dotWithDense, rowCount, type Vectors } from '../similarity/vectors.ts'
import { seededRandom } from './random.ts'

const MOST_STEPS = 200
const SETTLED = 1e-9

/** Each row's place on the two axes along which the rows differ most. */
export function project(vectors: Vectors): [Float64Array, Float64Array] {
  const first = component(vectors, null)
  return [first, component(vectors, first)]
}

function component(vectors: Vectors, earlier: Float64Array | null): Float64Array {
  const { dimensions, starts, columns, values } = vectors
  const rows = rowCount(vectors)
  let places = apartFrom(Float64Array.from({ length: rows }, seededRandom(0, earlier ? 1 : 0)), earlier)
  for (let step = 0, spread = 0; step < MOST_STEPS; step++) {
    // The places add up to 0, so the mean row drops out of this sum.
    const axis = new Float64Array(dimensions)
    for (let row = 0; row < rows; row++) {
      for (let at = starts[row]; at < starts[row + 1]; at++) axis[columns[at]] += values[at] * places[row]
    }
    const length = Math.sqrt(dot(axis, axis))
    if (length < SETTLED) return places.fill(0)
    places = apartFrom(
      places.map((_, row) => dotWithDense(vectors, row, axis) / length),
      earlier,
    )
    const before = spread
    spread = dot(places, places)
    if (Math.abs(spread - before) <= SETTLED * spread) break
  }
  return places
}

/** Takes out the mean, and whatever the earlier component explains. */
function apartFrom(places: Float64Array, earlier: Float64Array | null): Float64Array {
  const mean = places.reduce((sum, place) => sum + place, 0) / places.length
  const share = earlier ? dot(places, earlier) / (dot(earlier, earlier) || 1) : 0
  return places.map((place, row) => place - mean - share * (earlier?.[row] ?? 0))
}

function dot(left: Float64Array, right: Float64Array): number {
  let sum = 0
  for (let at = 0; at < left.length; at++) sum += left[at] * right[at]
  return sum
}
