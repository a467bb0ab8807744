// What became of each passage of one work in another.
import { bisect } from '../vocabulary/word-index.ts'
import type { Pairs } from './all-pairs.ts'

export interface Alignment {
  /** Places in the list of pairs, where each passage is the other's best match and they keep the works' order. */
  inOrder: number[]
  /** The same, but out of that order. */
  moved: number[]
}

/** For each row, the place of its best pair, or -1 if it has none. Of equals it is the earliest. */
export function bestPairs({ a, b, cosines }: Pairs, rows: number): Int32Array {
  const best = new Int32Array(rows).fill(-1)
  cosines.forEach((cosine, at) => {
    for (const row of [a[at], b[at]]) if (best[row] < 0 || cosine > cosines[best[row]]) best[row] = at
  })
  return best
}

/** The order is the longest chain of best matches that rises in both works, so that as few as possible have moved. */
export function align(pairs: Pairs, rows: number): Alignment {
  const { a, b, cosines } = pairs
  const best = bestPairs(pairs, rows)
  // A refrain has several equal matches. All take part, so that each time it comes it can be paired in its place.
  const mutual = [...cosines.keys()].filter((at) => [a[at], b[at]].every((row) => cosines[best[row]] === cosines[at]))
  const inOrder = longestChain(
    mutual.toSorted((left, right) => a[left] - a[right] || b[right] - b[left]),
    b,
  )
  const taken = new Uint8Array(rows)
  const take = (at: number): boolean => !taken[a[at]] && !taken[b[at]] && Boolean((taken[a[at]] = taken[b[at]] = 1))
  inOrder.forEach(take)
  return { inOrder, moved: mutual.filter(take) }
}

/** Patience sorting: `ends[n]` is the place that ends the lowest chain of n + 1. */
function longestChain(places: readonly number[], heights: Int32Array): number[] {
  const ends: number[] = []
  const before = new Map<number, number | undefined>()
  for (const at of places) {
    const length = bisect(ends.length, (other) => heights[ends[other]] < heights[at])
    before.set(at, ends[length - 1])
    ends[length] = at
  }
  const chain: number[] = []
  for (let at = ends.at(-1); at !== undefined; at = before.get(at)) chain.push(at)
  return chain.reverse()
}
