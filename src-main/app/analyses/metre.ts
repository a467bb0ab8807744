import { addTally, tallyMetre, type MetreTally } from '../../../src-shared/analyses/metre/tally.ts'
import { rimario, tallyRhymes, type RhymeCount } from '../../../src-shared/analyses/metre/rimario.ts'
import type { Span } from '../../../src-shared/text/document.ts'
import { scanSection } from '../stored/scanned.ts'
import type { Analysis } from './analysis.ts'
import { indexEntry, type IndexedVerse } from './verse-index.ts'

export interface MetreResult {
  tally: MetreTally
  rhymes: RhymeCount[]
  /** Only a section's own result has it. */
  index?: { work: string; section: string | null; verses: (IndexedVerse & Span)[] }
}

export const metre: Analysis<MetreResult> = {
  ofSection(section, syllabifier) {
    const verses = scanSection(section, syllabifier)
    const entries = verses.map((verse) => {
      const { start, end } = section.lines[verse.parts[0]]
      return { ...indexEntry(verse), start, end }
    })
    const index = { work: section.work, section: section.title, verses: entries }
    return { tally: tallyMetre(verses), rhymes: tallyRhymes(verses), index }
  },
  total: (results) => ({
    tally: results.reduce((total, { tally }) => addTally(total, tally), tallyMetre()),
    rhymes: rimario(results.flatMap(({ rhymes }) => rhymes)).flatMap(({ key, words }) =>
      words.map((word) => ({ key, ...word })),
    ),
  }),
}
