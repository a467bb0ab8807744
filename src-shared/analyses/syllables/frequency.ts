export interface FrequencyRow {
  syllable: string
  count: number
  /** Its share of all syllables, from 0 to 1. */
  frequency: number
  /** Its place in the table, from 1. Equal counts have different ranks. */
  rank: number
}

export const FREQUENCY_COLUMNS = ['syllable', 'count', 'frequency', 'rank'] as const

/** By falling count, and equal counts by code point. */
export function frequencyTable(counts: Iterable<readonly [string, number]>): FrequencyRow[] {
  const entries = [...counts].filter(([, count]) => count > 0)
  const total = entries.reduce((sum, [, count]) => sum + count, 0)
  return entries
    .sort(([a, countOfA], [b, countOfB]) => countOfB - countOfA || compareByCodePoint(a, b))
    .map(([syllable, count], index) => ({ syllable, count, frequency: count / total, rank: index + 1 }))
}

/** Adds `more` to `counts`, and returns `counts`. */
export function addCounts(counts: Map<string, number>, more: Iterable<readonly [string, number]>): Map<string, number> {
  for (const [key, count] of more) counts.set(key, (counts.get(key) ?? 0) + count)
  return counts
}

/** `<` compares UTF-16 units, and so puts letters beyond U+FFFF before those from U+E000 to U+FFFF. */
export function compareByCodePoint(a: string, b: string): number {
  const shared = Math.min(a.length, b.length)
  for (let at = 0; at < shared; at++) {
    if (a.charCodeAt(at) !== b.charCodeAt(at)) return a.codePointAt(at)! - b.codePointAt(at)!
  }
  return a.length - b.length
}
