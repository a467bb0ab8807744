import type { Syllabifier } from '../../../src-shared/syllables/syllabifier.ts'
import { readPoem, type ScannedVerse } from '../../../src-shared/verse/poem.ts'
import { remembered } from './remembered.ts'
import { sectionWithId, type StoredSection } from './sections.ts'
import { syllabifierOf } from './syllabifier.ts'
import type { Scope } from '../../../src-shared/contract/message.ts'

export function scanSection(section: StoredSection, syllabifier: Syllabifier): ScannedVerse[] {
  const verses = readPoem(syllabifier.scan(section.text, section))
  for (const verse of verses) verse.line += section.versesBefore ?? 0
  return verses
}

/** The section that is being read, scanned once for all its pages and verses. */
export const scannedSection = remembered(2, async (library, { scope }: { scope: Scope }) => {
  const section = await sectionWithId(library, scope.id)
  return { section, verses: scanSection(section, await syllabifierOf(library)) }
})
