import { hashStep } from '../text/intern-table.ts'

/** Counts as plain JSON. */
export type CountList = [key: string, count: number][]

/** Adds `more` to `counts`, and returns `counts`. */
export function addCounts(counts: Map<string, number>, more: Iterable<readonly [string, number]>): Map<string, number> {
  for (const [key, count] of more) counts.set(key, (counts.get(key) ?? 0) + count)
  return counts
}

export function totalCounts(lists: CountList[]): CountList {
  return [...lists.reduce((total, list) => addCounts(total, list), new Map<string, number>())]
}

export function countsWithout(total: CountList, part: CountList): CountList {
  const gone = new Map(part)
  return total.flatMap(([key, count]): CountList =>
    count === gone.get(key) ? [] : [[key, count - (gone.get(key) ?? 0)]],
  )
}

/** For a shuffle: a key always falls to the same share, on every machine. */
export function scatterCounts(counts: CountList, shares: number): CountList[] {
  const dealt = Array.from({ length: shares }, (): CountList => [])
  for (const entry of counts) {
    let hash = 0
    for (let at = 0; at < entry[0].length; at++) hash = hashStep(hash, entry[0].charCodeAt(at))
    dealt[(hash >>> 8) % shares].push(entry)
  }
  return dealt
}

/** `<` compares UTF-16 units, and so puts letters beyond U+FFFF before those from U+E000 to U+FFFF. */
export function compareByCodePoint(a: string, b: string): number {
  const shared = Math.min(a.length, b.length)
  for (let at = 0; at < shared; at++) {
    if (a.charCodeAt(at) !== b.charCodeAt(at)) return a.codePointAt(at)! - b.codePointAt(at)!
  }
  return a.length - b.length
}
