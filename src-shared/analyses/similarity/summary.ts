import type { Cited } from '../../text/citing.ts'
import { align, bestPairs } from './alignment.ts'
import type { Comparison } from './comparison.ts'
import { citedPassage } from './passages.ts'
import { thinned } from './shown.ts'

const BINS = 40
const POINTS_OF_A_KIND = 5000

export const PAIR_KINDS = ['all', 'same', 'changed', 'moved'] as const
export type PairKind = (typeof PAIR_KINDS)[number]

/** Where two passages stand in their sets, from 1. One that has no match stands at 0 in the other set. */
export interface MapPoint {
  kind: 'pair' | 'inOrder' | 'moved' | 'onlyA' | 'onlyB'
  x: number
  y: number
  a: string | null
  b: string | null
  cited: (Cited | null)[]
  cosine: number | null
}

/** `mapSize` is how many points the map would have, were it not thinned. */
export function mapOf(comparison: Comparison): { map: MapPoint[]; mapSize: number } {
  const { passages, border, pairs, tooMany } = comparison
  const point = (kind: MapPoint['kind'], a: number | null, b: number | null, cosine: number | null): MapPoint => ({
    kind,
    x: a === null ? 0 : a + 1,
    y: b === null ? 0 : b + 1 - (border ?? 0),
    a: a === null ? null : passages[a].id,
    b: b === null ? null : passages[b].id,
    cited: [a, b].map((at) => (at === null ? null : citedPassage(passages[at]))),
    cosine,
  })
  const { inOrder, moved } = border === null ? { inOrder: [], moved: [] } : align(pairs, passages.length)
  const aligned = new Set([...inOrder, ...moved])
  const places = { pair: [...pairs.a.keys()].filter((at) => !aligned.has(at)), inOrder, moved }
  const [onlyA, onlyB] = border === null || tooMany !== null ? [[], []] : unmatchedRows(comparison)
  const map = [
    ...(['pair', 'inOrder', 'moved'] as const).flatMap((kind) =>
      thinned(places[kind], POINTS_OF_A_KIND).map((at) => point(kind, pairs.a[at], pairs.b[at], pairs.cosines[at])),
    ),
    ...thinned(onlyA, POINTS_OF_A_KIND).map((row) => point('onlyA', row, null, null)),
    ...thinned(onlyB, POINTS_OF_A_KIND).map((row) => point('onlyB', null, row, null)),
  ]
  return { map, mapSize: pairs.a.length + onlyA.length + onlyB.length }
}

export function placesOf({ pairs, passages, border }: Comparison, kind: PairKind): number[] {
  if (kind === 'moved') return border === null ? [] : align(pairs, passages.length).moved
  return [...pairs.a.keys()].filter((at) => kind === 'all' || (pairs.cosines[at] === 1) === (kind === 'same'))
}

/** Of each set. */
export function unmatchedRows({ pairs, passages, border }: Comparison): number[][] {
  const best = bestPairs(pairs, passages.length)
  const rows = [...best.keys()].filter((row) => best[row] < 0)
  return border === null ? [rows, []] : [rows.filter((row) => row < border), rows.filter((row) => row >= border)]
}

/** It reaches somewhat below the threshold, where that costs little. */
export function histogramOf({ found, floor }: Comparison): { from: number; to: number; count: number }[] {
  const binOf = (cosine: number): number => Math.min(BINS - 1, Math.floor(cosine * BINS + 1e-9))
  const bins = Array.from({ length: BINS }, (_, bin) => {
    return { from: Math.max(floor, bin / BINS), to: (bin + 1) / BINS, count: 0 }
  })
  for (const cosine of found.cosines) bins[binOf(cosine)].count++
  return bins.slice(binOf(floor))
}
