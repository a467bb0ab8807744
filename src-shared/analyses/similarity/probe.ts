import { bandOf, SLACK, type PairIndex } from './pair-index.ts'
import { dotWithDense, roundCosine, rowCount } from './vectors.ts'

/** Finds one row's matches in the index. Its memory is linear: a score for each row, and a weight for each term. */
export class Probe {
  /** Pairs that got a partial score, and those of them whose cosine had to be worked out. */
  candidates = 0
  verified = 0
  /** The cosine with each of the rows that `matches` last returned. */
  readonly cosines: Float64Array
  readonly #index: PairIndex
  readonly #scores: Float64Array
  readonly #met: Int32Array
  readonly #dense: Float64Array
  /** The probing row's length before each of its terms, and up to the end of each band. */
  readonly #normsBefore: Float64Array
  readonly #bandNorms: Float64Array

  constructor(index: PairIndex) {
    const { vectors } = index
    this.#index = index
    this.cosines = new Float64Array(rowCount(vectors))
    this.#scores = new Float64Array(rowCount(vectors))
    this.#met = new Int32Array(rowCount(vectors))
    this.#dense = new Float64Array(vectors.dimensions)
    this.#normsBefore = new Float64Array(vectors.dimensions + 1)
    this.#bandNorms = new Float64Array(bandOf(vectors.dimensions) + 1)
  }

  /** The other rows from `from` up to `to` that reach the threshold, ascending. The next call overwrites them. */
  matches(row: number, from: number, to: number): Int32Array {
    const { starts, columns } = this.#index.vectors
    this.#load(row)
    const found = this.#verify(row, this.#gather(row, from, to))
    for (let at = starts[row]; at < starts[row + 1]; at++) this.#dense[columns[at]] = 0
    return this.#met.subarray(0, found).sort()
  }

  #load(row: number): void {
    const { starts, columns, values } = this.#index.vectors
    const bandNorms = this.#bandNorms
    let square = 0
    let norm = 0
    let band = 0
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      for (const own = bandOf(columns[at]); band < own;) bandNorms[band++] = norm
      this.#dense[columns[at]] = values[at]
      this.#normsBefore[at - starts[row]] = norm
      norm = Math.sqrt((square += values[at] * values[at]))
    }
    this.#normsBefore[starts[row + 1] - starts[row]] = norm
    bandNorms.fill(norm, band)
  }

  /** Adds up the products over the indexed terms, rarest first. Returns how many rows it has met. */
  #gather(row: number, from: number, to: number): number {
    const { vectors, postingStarts, postingRows, postingValues, postingNorms } = this.#index
    const { starts, columns, values } = vectors
    const least = this.#index.threshold - SLACK
    const scores = this.#scores
    const met = this.#met
    let count = 0
    for (let at = starts[row + 1] - 1; at >= starts[row]; at--) {
      const value = values[at]
      const rest = this.#normsBefore[at - starts[row]]
      const first = firstFrom(postingRows, postingStarts[columns[at]], postingStarts[columns[at] + 1], from)
      const end = firstFrom(postingRows, first, postingStarts[columns[at] + 1], to)
      for (let slot = first; slot < end; slot++) {
        const other = postingRows[slot]
        const product = value * postingValues[slot]
        if (scores[other] > 0) scores[other] += product
        // The norm filter: at their rarest shared term, the commoner ones can add at most the product of their lengths.
        // A row that fails it may come in at a later term with too low a score, which is harmless: it is no match.
        else if (product + rest * postingNorms[slot] >= least) {
          scores[other] = product
          met[count++] = other
        }
      }
    }
    return count
  }

  /** Moves the matches to the front of the rows met, and returns how many they are. */
  #verify(row: number, count: number): number {
    const { vectors, threshold, prefixNorms, prefixBands, sums, peaks } = this.#index
    const least = threshold - SLACK
    const scores = this.#scores
    const met = this.#met
    const bandNorms = this.#bandNorms
    let found = 0
    for (let at = 0; at < count; at++) {
      const other = met[at]
      const score = scores[other]
      scores[other] = 0
      // What is missing from the score lies in the other's prefix.
      if (score + prefixNorms[other] * bandNorms[prefixBands[other]] < least || other === row) continue
      // The length filter: a short passage cannot match a long one whose weights are all small.
      if (peaks[row] * sums[other] < least || peaks[other] * sums[row] < least) continue
      this.verified++
      const cosine = roundCosine(dotWithDense(vectors, other, this.#dense))
      if (cosine < threshold) continue
      this.cosines[other] = cosine
      met[found++] = other
    }
    this.candidates += count
    return found
  }
}

/** The first place in an ascending stretch that holds `row` or more. */
function firstFrom(rows: Int32Array, start: number, end: number, row: number): number {
  if (start === end || rows[end - 1] < row) return end
  while (start < end) {
    const middle = (start + end) >>> 1
    if (rows[middle] < row) start = middle + 1
    else end = middle
  }
  return start
}
