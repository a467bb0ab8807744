import type { WorkFacts } from '../../src-shared/text/catalogue/work-facts.ts'
import { addLayouts, countLayout, type LayoutCounts } from '../../src-shared/text/layout/left-out.ts'
import { sizesOf } from '../../src-shared/text/unit.ts'
import { isTable } from './formats.ts'
import type { Reading } from './reading.ts'

/** What a file, or a part of one, was read as. */
export interface FileFacts extends Pick<
  Reading,
  'format' | 'encoding' | 'language' | 'title' | 'author' | 'label' | 'witnesses'
> {
  /** How much of the text is in each language. `language` is the one with most. */
  lengths: Record<string, number>
  /** By their numbers in the file. */
  works: Record<number, WorkFacts>
  sections: number
  verses: number
  paragraphs: number
  layout: LayoutCounts
}

/** The one place that decides it: a later part that begins with no title goes on with the section before it. */
export function continuesSection({ document }: Reading, part: number): boolean {
  return part > 0 && (document.sections[0]?.title ?? null) === null
}

export function factsOf(reading: Reading, part: number): FileFacts {
  const { document, format, encoding, language, title, author, label, witnesses } = reading
  const facts = { format, encoding, language, title, author, label, witnesses, verses: 0, paragraphs: 0 }
  for (const { verses, paragraphs } of document.sections.map(({ lines }) => sizesOf(lines))) {
    facts.verses += verses
    facts.paragraphs += paragraphs
  }
  const sections = Math.max(
    0,
    document.sections.filter(({ isContinuation }) => !isContinuation).length - Number(continuesSection(reading, part)),
  )
  const works = Object.fromEntries(reading.workNumbers.map((number, at) => [number, reading.works[at]]))
  const layout = addLayouts(document.sections.map(countLayout))
  return { ...facts, works, sections, layout, lengths: language ? { [language]: document.text.length } : {} }
}

export function joinFacts(before: FileFacts | undefined, part: FileFacts): FileFacts {
  if (!before) return part
  const lengths = { ...before.lengths }
  for (const [code, length] of Object.entries(part.lengths)) lengths[code] = (lengths[code] ?? 0) + length
  return {
    ...before,
    // A part in plain ASCII reads as UTF-8, whatever the file's encoding.
    encoding: before.encoding === 'utf-8' ? part.encoding : before.encoding,
    lengths,
    // Later rows of a table may widen a date. A later part of a text knows less than its first page.
    works: isTable(before.format) ? { ...before.works, ...part.works } : before.works,
    language: Object.keys(lengths).sort((a, b) => lengths[b] - lengths[a])[0] ?? null,
    sections: before.sections + part.sections,
    verses: before.verses + part.verses,
    paragraphs: before.paragraphs + part.paragraphs,
    layout: addLayouts([before.layout, part.layout]),
  }
}
