import { Syllabifier } from './syllabifier.ts'
import { onTopics, type Correction } from '../verse/correction.ts'

let kept: { corrections: readonly Correction[]; key: string; syllabifier: Syllabifier } | null = null

/** This thread's syllabifier, whose cache of words is worth keeping from one chunk to the next. */
export function syllabifierFor(corrections: readonly Correction[]): Syllabifier {
  if (kept?.corrections === corrections) return kept.syllabifier
  const own = onTopics(corrections, ['corrections'])
  const key = JSON.stringify(own)
  kept = { corrections, key, syllabifier: kept?.key === key ? kept.syllabifier : new Syllabifier(own) }
  return kept.syllabifier
}
