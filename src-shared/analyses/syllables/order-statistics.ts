import type { FrequencyRow } from './frequency.ts'

export interface Centile extends FrequencyRow {
  centile: number
}

/** With no syllables at all, the three rows are null and there are no centiles. */
export interface OrderStatistics {
  total: number
  distinct: number
  mostFrequent: FrequencyRow | null
  median: FrequencyRow | null
  leastFrequent: FrequencyRow | null
  /** 0 to 100 by rank: centile 0 is the most frequent syllable, 50 the median and 100 the least frequent. */
  centiles: Centile[]
}

/** `table` is as `frequencyTable` gives it. A centile between two ranks takes the nearer, and at half way the later. */
export function orderStatistics(table: readonly FrequencyRow[]): OrderStatistics {
  const at = (centile: number): FrequencyRow => table[Math.round(((table.length - 1) * centile) / 100)]
  const isEmpty = table.length === 0
  return {
    total: table.reduce((sum, { count }) => sum + count, 0),
    distinct: table.length,
    mostFrequent: isEmpty ? null : at(0),
    median: isEmpty ? null : at(50),
    leastFrequent: isEmpty ? null : at(100),
    centiles: isEmpty ? [] : Array.from({ length: 101 }, (_, centile) => ({ centile, ...at(centile) })),
  }
}
