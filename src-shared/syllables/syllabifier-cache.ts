import { Syllabifier } from './syllabifier.ts'
import { onTopics, type Correction } from '../verse/correction.ts'

/** `lists` are those known to come to `key`. Each layer has its own, and asks again for every unit. */
let kept: { lists: WeakSet<readonly Correction[]>; key: string; syllabifier: Syllabifier } | null = null

/** This thread's syllabifier, whose cache of words is worth keeping from one chunk to the next. */
export function syllabifierFor(corrections: readonly Correction[]): Syllabifier {
  if (kept?.lists.has(corrections)) return kept.syllabifier
  const own = onTopics(corrections, ['corrections'])
  const key = JSON.stringify(own)
  if (kept?.key !== key) kept = { lists: new WeakSet(), key, syllabifier: new Syllabifier(own) }
  kept.lists.add(corrections)
  return kept.syllabifier
}
