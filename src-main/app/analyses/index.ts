import type { Analysis } from './analysis.ts'
import { metre } from './metre.ts'
import { syllableCounts } from './syllable-counts.ts'

/** Results whose name begins with `scanned:` depend on the scholar's corrections, and are dropped when those change. */
export const ANALYSES = {
  'scanned:metre': metre,
  'scanned:syllables:auto': syllableCounts('auto'),
  'scanned:syllables:verse': syllableCounts('verse'),
  'scanned:syllables:word': syllableCounts('word'),
  'scanned:syllables:rules': syllableCounts('rules'),
}

export type AnalysisName = keyof typeof ANALYSES
export type ResultOf<Name extends AnalysisName> =
  (typeof ANALYSES)[Name] extends Analysis<infer Result> ? Result : never
