// How partial results are dealt out for a shuffle: a key always falls to the same share, on every machine.
import { addEntries, emptyTally, HEAD, mix, reserve, type Tally } from '../../src-shared/analyses/vocabulary/tally.ts'
import type { Noted } from './corpus-chunks.ts'

type Scatter<Partial> = (partial: Partial, shares: number) => Partial[]

/** The notices all go to the first share, and so keep their order. */
export function scatterNoted<Value>(scatter: Scatter<Value>): Scatter<Noted<Value>> {
  return ({ value, notices }, shares) =>
    scatter(value, shares).map((share, at) => ({ value: share, notices: at === 0 ? notices : [] }))
}

export function scatterCounts(counts: Map<string, number>, shares: number): Map<string, number>[] {
  const dealt = Array.from({ length: shares }, () => new Map<string, number>())
  for (const [key, count] of counts) {
    let hash = 0
    for (let at = 0; at < key.length; at++) hash = mix(hash, key.charCodeAt(at))
    dealt[shareOf(hash, shares)].set(key, count)
  }
  return dealt
}

export function scatterTallies(tallies: Map<string, Tally>, shares: number): Map<string, Tally>[] {
  const dealt = Array.from({ length: shares }, () => new Map<string, Tally>())
  for (const [name, { entries, end }] of tallies) {
    const lists = dealt.map(emptyTally)
    for (let entry = 1, next; entry < end; entry = next) {
      next = entry + HEAD + entries[entry]
      let hash = 0
      for (let at = entry + HEAD; at < next; at++) hash = mix(hash, entries[at])
      const list = lists[shareOf(hash, shares)]
      reserve(list, next - entry)
      for (let at = entry; at < next; at++) list.entries[list.end++] = entries[at]
    }
    lists.forEach((list, share) => dealt[share].set(name, addEntries(emptyTally(), list)))
  }
  return dealt
}

/** From the middle bits, since a tally finds its slot by the top ones. */
function shareOf(hash: number, shares: number): number {
  return (hash >>> 8) % shares
}
