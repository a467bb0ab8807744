// For each row of the tables of rhythm, the gap between the scanner's figure and the one that the scholars' labels give.
import { patternOf } from '../../src-shared/analyses/metre/tally.ts'
import { TABLES } from '../../src-shared/analyses/rhythm/tables.ts'
import type { Gap } from '../../src-shared/verse/model/stress-error.ts'

/** A hendecasyllable's stresses, as scanned and as labelled. */
export type Pair = readonly [got: readonly number[], want: readonly number[]]

const MEASURED = ['pattern', 'family', 'adjacent', 'stresses', 'density'] as const

export function tableErrors(byPoet: readonly (readonly Pair[])[]): Record<string, Record<string, Gap>> {
  const tables = MEASURED.map((name) => {
    const { rowsOf = (value) => [value], measure } = TABLES[name]
    const excess = new Map<string, number[]>()
    byPoet.forEach((pairs, poet) => {
      for (const [side, stresses] of pairs.flatMap((pair) => [...pair.entries()])) {
        for (const row of rowsOf(patternOf(stresses))) {
          if (!excess.has(row)) excess.set(row, Array<number>(byPoet.length).fill(0))
          excess.get(row)![poet] += side === 0 ? 1 : -1
        }
      }
    })
    const gaps = [...excess.keys()].sort().map((row) => {
      const sizes = excess
        .get(row)!
        .map((count, poet) => ((measure === 'mean' ? 1 : 100) * Math.abs(count)) / byPoet[poet].length)
        .sort((a, b) => a - b)
      const median = (sizes[(sizes.length - 1) >> 1] + sizes[sizes.length >> 1]) / 2
      return [row, { typical: Number(median.toFixed(2)), worst: Number(sizes.at(-1)!.toFixed(2)) }]
    })
    return [name, Object.fromEntries(gaps)]
  })
  return Object.fromEntries(tables)
}
