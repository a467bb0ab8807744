import { addCounts } from '../../../src-shared/analyses/syllables/frequency.ts'
import { SyllableCounts } from '../../../src-shared/syllables/counts.ts'
import type { Mode } from '../../../src-shared/syllables/mode.ts'
import type { Analysis } from './analysis.ts'

export function syllableCounts(mode: Mode): Analysis<[syllable: string, count: number][]> {
  return {
    countsIn: mode,
    ofSection(section, syllabifier) {
      const counts = new SyllableCounts()
      syllabifier.count(section.text, section, mode, counts)
      return [...counts.toMap()]
    },
    total: (results) => [...results.reduce((total, counts) => addCounts(total, counts), new Map<string, number>())],
  }
}
