import { languageOf } from '../../../src-shared/text/languages.ts'
import { IndexBuilder, type WordIndex } from '../../../src-shared/analyses/vocabulary/word-index.ts'
import type { Mapper } from '../../../src-shared/analyses/job.ts'
import type { StoredSection } from '../stored/sections.ts'
import type { SectionChunk } from './section-chunks.ts'

export function addSection(builder: IndexBuilder, section: StoredSection): void {
  const { id, documentId, work, title, author, label, language, versesBefore } = section
  const file = { documentKey: String(documentId), document: work, author, label, language: languageOf(language, label) }
  builder.add({ ...file, sectionId: id, title, continues: versesBefore !== undefined }, section.text, section.lines)
}

/** Each chunk numbers its words by itself. `joinIndexes` makes one index of them. */
export const indexSections: Mapper<null, SectionChunk, WordIndex> = {
  name: 'index sections',
  map({ sections }) {
    const builder = new IndexBuilder({ keepsText: true })
    for (const section of sections) addSection(builder, section)
    return builder.index
  },
}
