import { Syllabifier } from '../../src-shared/syllables/syllabifier.ts'
import type { Correction } from '../../src-shared/verse/correction.ts'

let kept: { key: string; syllabifier: Syllabifier } | null = null

/** This thread's syllabifier, whose cache of words is worth keeping from one chunk to the next. */
export function syllabifierFor(corrections: readonly Correction[]): Syllabifier {
  const key = JSON.stringify(corrections)
  if (kept?.key !== key) kept = { key, syllabifier: new Syllabifier(corrections) }
  return kept.syllabifier
}
