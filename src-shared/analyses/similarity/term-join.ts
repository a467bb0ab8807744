// All pairs as MapReduce finds them (Baraglia, De Francisci Morales and Lucchese, 2010): each row is posted under its
// terms, and whoever gets a term scores the pairs of its rows. No worker needs more than its own terms' postings.
import type { Pairs, RowSpan } from './all-pairs.ts'
import { SLACK } from './pair-index.ts'
import { roundCosine, type Vectors } from './vectors.ts'

/**
 * `naive` posts a row under every term, and so scores a pair once for each term that it shares. `prefix` leaves out a
 * row's commonest terms, as many as cannot reach the threshold alone. `once` also scores a pair only under the rarest
 * term that it shares.
 */
export const JOINS = ['naive', 'prefix', 'once'] as const
export type Join = (typeof JOINS)[number]

export interface TermJoin {
  vectors: Vectors
  threshold: number
  join: Join
  /** The first row of the second set, when pairs are wanted only between two. */
  border: number | null
}

export interface ScoredPairs extends Pairs {
  /** How many cosines were worked out. */
  scored: number
}

/** A posting is a term and a row, side by side. */
export function postingsOf({ vectors, threshold, join }: TermJoin, { from, to }: RowSpan): Int32Array {
  const { starts, columns, values } = vectors
  const postings: number[] = []
  for (let row = from; row < to; row++) {
    for (let at = starts[row], square = 0; at < starts[row + 1]; at++) {
      square += values[at] * values[at]
      if (join === 'naive' || Math.sqrt(square) >= threshold - SLACK) postings.push(columns[at], row)
    }
  }
  return Int32Array.from(postings)
}

/** Terms are numbered by falling frequency, so dealing them in turn gives the shares like amounts of work. */
export function dealPostings(lists: readonly Int32Array[], shares: number): Int32Array[] {
  const dealt = Array.from({ length: shares }, (): number[] => [])
  for (const list of lists) {
    for (let at = 0; at < list.length; at += 2) dealt[list[at] % shares].push(list[at], list[at + 1])
  }
  return dealt.map((postings) => Int32Array.from(postings))
}

/** Needs every posting of its terms, with the rows ascending. Only `once` never gives a pair twice. */
export function scoreTerms({ vectors, threshold, join, border }: TermJoin, lists: readonly Int32Array[]): ScoredPairs {
  const [a, b, cosines]: number[][] = [[], [], []]
  let scored = 0
  for (const [term, rows] of rowsByTerm(lists)) {
    const places = rows.map((row) => vectors.columns.indexOf(term, vectors.starts[row]))
    for (let left = 0; left < rows.length && rows[left] < (border ?? Infinity); left++) {
      for (let right = left + 1; right < rows.length; right++) {
        if (rows[right] < (border ?? 0)) continue
        if (join === 'once' && meetAfter(vectors, rows[left], places[left], rows[right], places[right])) continue
        scored++
        const cosine = roundCosine(dot(vectors, rows[left], rows[right]))
        if (cosine < threshold) continue
        a.push(rows[left])
        b.push(rows[right])
        cosines.push(cosine)
      }
    }
  }
  return { a: Int32Array.from(a), b: Int32Array.from(b), cosines: Float64Array.from(cosines), scored }
}

function rowsByTerm(lists: readonly Int32Array[]): Map<number, number[]> {
  const byTerm = new Map<number, number[]>()
  for (const list of lists) {
    for (let at = 0; at < list.length; at += 2) {
      const rows = byTerm.get(list[at])
      if (rows) rows.push(list[at + 1])
      else byTerm.set(list[at], [list[at + 1]])
    }
  }
  return byTerm
}

/** Whether two rows share a rarer term than the one at these places. */
function meetAfter({ starts, columns }: Vectors, a: number, ofA: number, b: number, ofB: number): boolean {
  for (let left = ofA + 1, right = ofB + 1; left < starts[a + 1] && right < starts[b + 1];) {
    if (columns[left] === columns[right]) return true
    if (columns[left] < columns[right]) left++
    else right++
  }
  return false
}

/** It adds in the same order as the index's probe, and so gives the same bits. */
function dot({ starts, columns, values }: Vectors, a: number, b: number): number {
  let sum = 0
  for (let left = starts[a], right = starts[b]; left < starts[a + 1] && right < starts[b + 1];) {
    if (columns[left] === columns[right]) sum += values[left++] * values[right++]
    else if (columns[left] < columns[right]) left++
    else right++
  }
  return sum
}
