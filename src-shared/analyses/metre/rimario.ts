import { compareByCodePoint } from '../../table/counts.ts'

/** How many verses end in a word. Rows for the same word add up, so lists are merged by joining them. */
export interface RhymeCount {
  key: string
  word: string
  count: number
}

export interface RimarioEntry {
  key: string
  count: number
  /** By falling count. */
  words: { word: string; count: number }[]
}

/** The rhymes in alphabetical order, each with its words. As in a printed rimario, also those that no other verse answers. */
export function rimario(rows: Iterable<RhymeCount>): RimarioEntry[] {
  const byKey = new Map<string, Map<string, number>>()
  for (const { key, word, count } of rows) {
    if (key === '') continue
    const words = byKey.get(key) ?? new Map<string, number>()
    byKey.set(key, words.set(word, (words.get(word) ?? 0) + count))
  }
  const entries = [...byKey].map(([key, counts]) => {
    const words = [...counts].map(([word, count]) => ({ word, count }))
    words.sort((a, b) => b.count - a.count || compareByCodePoint(a.word, b.word))
    return { key, count: words.reduce((sum, { count }) => sum + count, 0), words }
  })
  return entries.sort((a, b) => compareByCodePoint(a.key, b.key))
}
