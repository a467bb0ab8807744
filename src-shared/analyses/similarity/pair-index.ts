// The inverted index of All-Pairs (Bayardo, Ma and Srikant, 2007), with the norm bounds of L2AP (Anastasiu and Karypis,
// 2014). A row's commonest terms are its prefix: as many as cannot reach the threshold alone. They are not indexed.
import { rowCount, type Vectors } from './vectors.ts'

/** Every filter gives way by this much, so that rounding never costs a pair. */
export const SLACK = 1e-9

/** Plain data, so that it can cross to a worker. */
export interface PairIndex {
  vectors: Vectors
  threshold: number
  /** The postings of column `c` run from `postingStarts[c]` up to `postingStarts[c + 1]`, by ascending row. */
  postingStarts: Int32Array
  postingRows: Int32Array
  postingValues: Float64Array
  /** The length of the row before the posting's column. */
  postingNorms: Float64Array
  prefixNorms: Float64Array
  /** The band of the last column in each row's prefix. */
  prefixBands: Uint8Array
  /** The sum and the largest of each row's weights. */
  sums: Float64Array
  peaks: Float64Array
}

/** Columns fall into bands, four to each doubling, so that a small table can hold a row's length up to any of them. */
export function bandOf(column: number): number {
  const octave = 29 - Math.clz32(column)
  return column < 8 ? column : 4 * octave + (column >> octave)
}

export function buildIndex(vectors: Vectors, threshold: number): PairIndex {
  const { dimensions, starts, columns, values } = vectors
  const rows = rowCount(vectors)
  const heaviest = new Float64Array(dimensions)
  const [sums, peaks, prefixNorms] = [new Float64Array(rows), new Float64Array(rows), new Float64Array(rows)]
  for (let row = 0; row < rows; row++) {
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      heaviest[columns[at]] = Math.max(heaviest[columns[at]], values[at])
      peaks[row] = Math.max(peaks[row], values[at])
      sums[row] += values[at]
    }
  }

  const prefixEnds = new Int32Array(rows)
  const prefixBands = new Uint8Array(rows)
  const postingStarts = new Int32Array(dimensions + 1)
  for (let row = 0; row < rows; row++) {
    let at = starts[row]
    for (let square = 0, reach = 0; at < starts[row + 1]; at++) {
      square += values[at] * values[at]
      reach += values[at] * heaviest[columns[at]]
      if (Math.min(Math.sqrt(square), reach) >= threshold - SLACK) break
      prefixNorms[row] = Math.sqrt(square)
      prefixBands[row] = bandOf(columns[at])
    }
    for (prefixEnds[row] = at; at < starts[row + 1]; at++) postingStarts[columns[at] + 1]++
  }
  for (let column = 0; column < dimensions; column++) postingStarts[column + 1] += postingStarts[column]

  const size = postingStarts[dimensions]
  const postings = {
    postingRows: new Int32Array(size),
    postingValues: new Float64Array(size),
    postingNorms: new Float64Array(size),
  }
  const next = postingStarts.slice()
  for (let row = 0; row < rows; row++) {
    for (let at = prefixEnds[row], square = prefixNorms[row] ** 2; at < starts[row + 1]; at++) {
      const slot = next[columns[at]]++
      postings.postingRows[slot] = row
      postings.postingValues[slot] = values[at]
      postings.postingNorms[slot] = Math.sqrt(square)
      square += values[at] * values[at]
    }
  }
  return { vectors, threshold, postingStarts, ...postings, prefixNorms, prefixBands, sums, peaks }
}
