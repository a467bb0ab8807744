import type { Chunk } from '../job.ts'
import type { PairIndex } from './pair-index.ts'
import { Probe } from './probe.ts'
import { rowCount } from './vectors.ts'

/** More pairs than this get a warning on the command line, and are not listed in the window. */
export const MANAGEABLE_PAIRS = 1_000_000

export interface Search {
  index: PairIndex
  /** The first row of the second set, when pairs are wanted only between two. */
  border: number | null
  /** Keeps only so many of each row's matches: the best, and of equals the earliest. */
  top: number | null
  /** Gives each pair under both of its rows, and not only under the earlier. `top` implies it. */
  bothWays: boolean
}

/** Side by side, in the order of `a` and then of `b`. */
export interface Pairs {
  a: Int32Array
  b: Int32Array
  cosines: Float64Array
}

export interface RowSpan {
  from: number
  to: number
}

export interface FoundPairs extends Pairs, RowSpan {
  candidates: number
  verified: number
}

const SAMPLE_ROWS = 128
const PAIRS_IN_A_SPAN = 100_000
const SPANS = { most: 64, leastRows: 1000 }

export function findPairs(search: Search, { from, to }: RowSpan): FoundPairs {
  const { top } = search
  const probe = new Probe(search.index)
  const [a, b, cosines]: number[][] = [[], [], []]
  for (let row = from; row < to; row++) {
    let matches = probe.matches(row, ...partnersOf(row, search))
    if (top !== null && matches.length > top) matches = best(matches, probe.cosines, top)
    for (const other of matches) {
      a.push(row)
      b.push(other)
      cosines.push(probe.cosines[other])
    }
  }
  const pairs = { a: Int32Array.from(a), b: Int32Array.from(b), cosines: Float64Array.from(cosines) }
  return { ...pairs, from, to, candidates: probe.candidates, verified: probe.verified }
}

/** How many pairs reach the threshold, judged from rows spread over the whole. `top` is left out of account. */
export function estimatePairs(search: Search): number {
  const rows = rowCount(search.index.vectors)
  const sampled = Math.min(rows, SAMPLE_ROWS)
  const probe = new Probe(search.index)
  let found = 0
  for (let step = 0; step < sampled; step++) {
    const row = Math.floor(((step + 0.5) * rows) / sampled)
    found += probe.matches(row, ...partnersOf(row, { ...search, bothWays: true })).length
  }
  return Math.round((found * rows) / (2 * sampled || 1))
}

/** Cuts the rows into pieces of work, small enough that the pairs of one are easily held. */
export function spansOf({ index, top }: Search, estimate: number): (RowSpan & Chunk)[] {
  const rows = rowCount(index.vectors)
  const pairs = Math.min(2 * estimate, rows * (top ?? Infinity))
  return rowSpans(rows, Math.min(Math.max(SPANS.leastRows, rows / SPANS.most), (rows * PAIRS_IN_A_SPAN) / pairs))
}

/** Progress counts their rows. */
export function rowSpans(rows: number, least: number): (RowSpan & Chunk)[] {
  const [size, spans] = [Math.ceil(least), [] as RowSpan[]]
  for (let from = 0; from < rows; from += size) spans.push({ from, to: Math.min(rows, from + size) })
  return spans.map((span) => ({ ...span, bytes: span.to - span.from }))
}

/** Joins what was found into one list with each pair once, the earlier row as `a`. */
export function eachPairOnce(pieces: readonly Pairs[]): Pairs {
  const size = pieces.reduce((sum, { a }) => sum + a.length, 0)
  const [a, b, cosines] = [new Int32Array(size), new Int32Array(size), new Float64Array(size)]
  let next = 0
  for (const piece of pieces) {
    cosines.set(piece.cosines, next)
    for (let at = 0; at < piece.a.length; at++, next++) {
      a[next] = Math.min(piece.a[at], piece.b[at])
      b[next] = Math.max(piece.a[at], piece.b[at])
    }
  }
  const compare = (left: number, right: number): number => a[left] - a[right] || b[left] - b[right]
  const order = a.map((_, at) => at).sort(compare)
  return pairsAt(
    { a, b, cosines },
    order.filter((at, rank) => rank === 0 || compare(order[rank - 1], at) !== 0),
  )
}

export function pairsAt({ a, b, cosines }: Pairs, places: Int32Array): Pairs {
  return {
    a: places.map((at) => a[at]),
    b: places.map((at) => b[at]),
    cosines: Float64Array.from(places, (at) => cosines[at]),
  }
}

function partnersOf(row: number, { index, border, top, bothWays }: Search): [number, number] {
  const rows = rowCount(index.vectors)
  const looksBack = bothWays || top !== null
  if (border === null) return [looksBack ? 0 : row + 1, rows]
  return row < border ? [border, rows] : [0, looksBack ? border : 0]
}

/** The `top` best of ascending rows, still ascending. */
function best(rows: Int32Array, cosines: Float64Array, top: number): Int32Array {
  const sorted = Float64Array.from(rows, (row) => cosines[row]).sort()
  const cut = sorted[sorted.length - top]
  let ties = sorted.lastIndexOf(cut) - (sorted.length - top) + 1
  return rows.filter((row) => cosines[row] > cut || (cosines[row] === cut && ties-- > 0))
}
