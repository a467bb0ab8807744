// A section as the library keeps it: its own stretch of the document's text, with offsets that count from its start.
import type { Scope } from '../../../src-shared/contract/message.ts'
import type { Line, Section, TextDocument } from '../../../src-shared/text/document.ts'
import type { Library } from '../../library/client.ts'
import type { SectionRow } from '../../library/queries/sections.ts'

export interface StoredSection extends Section, Omit<SectionRow, 'lines' | 'attributes'> {
  /** A large file is read in parts. The rest of a section that was cut goes on with its title and its numbers. */
  versesBefore?: number
  /** For a table's row, its id and label. */
  passage?: { id: string; label: string | null }
}

const BATCH = { sections: 500, characters: 500_000 }

const shifted = (lines: readonly Line[], by: number): Line[] =>
  lines.map((line) => ({ ...line, start: line.start + by, end: line.end + by }))

/** The texts join to the document's. Each cut falls at the start of a printed line, where there is one. */
export function cutIntoSections({ text, sections }: TextDocument): (Section & { text: string })[] {
  const filled = sections.filter(({ lines }) => lines.length > 0)
  const starts = filled.map(({ lines }, index) => {
    if (index === 0) return 0
    const earliest = filled[index - 1].lines.at(-1)!.end
    let start = lines[0].start
    while (start > earliest && !'\r\n'.includes(text[start - 1])) start--
    return start
  })
  return filled.map((section, index) => ({
    ...section,
    lines: shifted(section.lines, -starts[index]),
    text: text.slice(starts[index], starts[index + 1]),
  }))
}

export function joinSections(pieces: readonly (Section & { text: string })[]): TextDocument {
  let text = ''
  const sections = pieces.map((piece) => {
    const lines = shifted(piece.lines, text.length)
    text += piece.text
    return { ...piece, lines }
  })
  return { text, sections }
}

/** Fetches a few at a time, so that a corpus is never held whole. */
export async function* sectionsWithIds(library: Library, ids: readonly number[]): AsyncGenerator<StoredSection> {
  for (let done = 0; done < ids.length;) {
    const rows = await library.readSections({
      ids: ids.slice(done, done + BATCH.sections),
      characters: BATCH.characters,
    })
    done += rows.length
    for (const { lines, attributes, ...row } of rows)
      yield { ...JSON.parse(attributes), ...row, lines: JSON.parse(lines) }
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
