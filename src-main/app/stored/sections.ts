// A section as the library keeps it: its own stretch of the document's text, with offsets that count from its start.
import type { Section } from '../../../src-shared/text/document.ts'
import type { Scope } from '../../../src-shared/text/selection.ts'
import type { Library } from '../../library/client.ts'
import type { SectionRow } from '../../library/queries/sections.ts'

export interface StoredSection extends Section, Omit<SectionRow, 'lines' | 'attributes'> {
  /** A large file is read in parts. The rest of a section that was cut goes on with its title and its numbers. */
  versesBefore?: number
  before?: { verses: number; paragraphs: number }
  /** For a table's row, its id and label. */
  passage?: { id: string; label: string | null }
}

const BATCH = { sections: 500, characters: 500_000 }

/** Fetches a few at a time, so that a corpus is never held whole. */
export async function* sectionsWithIds(library: Library, ids: readonly number[]): AsyncGenerator<StoredSection> {
  for (let done = 0; done < ids.length;) {
    const rows = await library.readSections({
      ids: ids.slice(done, done + BATCH.sections),
      characters: BATCH.characters,
    })
    done += rows.length
    for (const { lines, attributes, ...row } of rows) {
      const { before, row: passage } = JSON.parse(attributes)
      yield { before, versesBefore: before?.verses, passage, ...row, lines: JSON.parse(lines) }
    }
  }
}

/** In reading order. */
export async function* sectionsOf(library: Library, scope: Scope): AsyncGenerator<StoredSection> {
  const entries = await library.sectionsIn(scope)
  yield* sectionsWithIds(
    library,
    entries.map(({ id }) => id),
  )
}

export async function sectionWithId(library: Library, id: number): Promise<StoredSection> {
  return (await sectionsWithIds(library, [id]).next()).value
}
