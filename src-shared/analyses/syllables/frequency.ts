import { compareByCodePoint } from '../../table/counts.ts'

export interface FrequencyRow {
  syllable: string
  count: number
  /** Its share of all syllables, from 0 to 1. */
  frequency: number
  /** Its place in the table, from 1. Equal counts have different ranks. */
  rank: number
}

/** By falling count, and equal counts by code point. */
export function frequencyTable(counts: Iterable<readonly [string, number]>): FrequencyRow[] {
  const entries = [...counts].filter(([, count]) => count > 0)
  const total = entries.reduce((sum, [, count]) => sum + count, 0)
  return entries
    .sort(([a, countOfA], [b, countOfB]) => countOfB - countOfA || compareByCodePoint(a, b))
    .map(([syllable, count], index) => ({ syllable, count, frequency: count / total, rank: index + 1 }))
}
