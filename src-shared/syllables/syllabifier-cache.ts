import { Syllabifier } from './syllabifier.ts'
import type { Correction } from '../verse/correction.ts'

let kept: { corrections: readonly Correction[]; key: string; syllabifier: Syllabifier } | null = null

/** This thread's syllabifier, whose cache of words is worth keeping from one chunk to the next. */
export function syllabifierFor(corrections: readonly Correction[]): Syllabifier {
  if (kept?.corrections === corrections) return kept.syllabifier
  const key = JSON.stringify(corrections)
  kept = { corrections, key, syllabifier: kept?.key === key ? kept.syllabifier : new Syllabifier(corrections) }
  return kept.syllabifier
}
