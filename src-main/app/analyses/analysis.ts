import type { Mode } from '../../../src-shared/syllables/mode.ts'
import type { Syllabifier } from '../../../src-shared/syllables/syllabifier.ts'
import type { StoredSection } from '../stored/sections.ts'

/**
 * Work that is done once for each section and kept in the library, with its totals for each document and corpus.
 * Results are stored as JSON.
 */
export interface Analysis<Result> {
  ofSection(section: StoredSection, syllabifier: Syllabifier): Result
  /** Associative. The results come in reading order, and there may be none. */
  total(results: Result[]): Result
  /** Where the analysis only counts syllables, its mode. Spark has a second strategy for that. */
  countsIn?: Mode
}
