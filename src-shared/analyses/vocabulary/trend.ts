// Where a query's matches lie: how many in each canto, and at what places in each work.
import { groupsOf, type NamedGroup, type Grouping } from './groups.ts'
import { lengthOf } from './sample.ts'
import type { Hit } from './search.ts'
import type { IndexedPassage } from './word-index.ts'

/** A strip of the dispersion plot is about this many pixels wide. */
const PLACES = 500

export interface TrendRow extends NamedGroup {
  count: number
  tokens: number
  per_10000: number
}

export interface Strip extends TrendRow {
  /** From 0 at the first word to 1 after the last. Matches too near to be drawn apart give one place. */
  places: number[]
}

/** Every group that has words, with or without a match. */
export function trendOf(passages: readonly IndexedPassage[], hits: readonly Hit[], by: Grouping): TrendRow[] {
  return dispersionOf(passages, hits, by).map(({ places, ...row }) => row)
}

export function dispersionOf(passages: readonly IndexedPassage[], hits: readonly Hit[], by: Grouping): Strip[] {
  const hitsIn = new Map<IndexedPassage, Hit[]>(passages.map((passage) => [passage, []]))
  for (const hit of hits) hitsIn.get(hit.passage)!.push(hit)
  return groupsOf(passages, by).flatMap(({ passages: own, ...group }) => {
    const tokens = lengthOf(own)
    if (tokens === 0) return []
    const places = new Set<number>()
    let [count, before] = [0, 0]
    for (const passage of own) {
      for (const { from } of hitsIn.get(passage)!) places.add(Math.round((PLACES * (before + from)) / tokens) / PLACES)
      count += hitsIn.get(passage)!.length
      before += passage.tokens.length
    }
    return { ...group, count, tokens, per_10000: (1e4 * count) / tokens, places: [...places] }
  })
}
