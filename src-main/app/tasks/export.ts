import { insertMarks } from '../../../src-shared/syllables/marks.ts'
import type { Mode } from '../../../src-shared/syllables/mode.ts'
import { csvHeader, csvRows, type Cell } from '../../../src-shared/table/csv.ts'
import { scanWriter, type ScanFormat, type ScanWriterOptions } from '../../../src-shared/analyses/scan/formats.ts'
import type { Library } from '../../library/client.ts'
import { scanSection } from '../stored/scanned.ts'
import { joinSections, sectionsWithIds } from '../stored/sections.ts'
import { syllabifierOf } from '../stored/syllabifier.ts'

/** A stretch of a document as `terzina syllabify` prints it. */
export async function markText(
  library: Library,
  { ids, mode, followedBy }: { ids: number[]; mode: Mode; followedBy: 'part' | 'document' | 'nothing' },
): Promise<Uint8Array> {
  const sections = []
  for await (const section of sectionsWithIds(library, ids)) sections.push(section)
  const document = joinSections(sections)
  const ends = (await syllabifierOf(library)).syllableEnds(document, mode)
  const marked = insertMarks(document.text, followedBy === 'part' ? ends : ends.subarray(0, -1), '#')
  // Or the last word of one file would run into the first of the next.
  return Buffer.from(followedBy === 'document' && !/[\r\n]$/.test(marked) ? `${marked}\n` : marked)
}

interface ScanRequest extends ScanWriterOptions {
  format: ScanFormat
  ids: number[]
  opens: boolean
  closes: boolean
  /** The last verse before these sections, in case the first goes on from it. */
  reached: { poem: number; stanza: number }
}

/** Some sections as `terzina scan` prints them. */
export async function writeScan(
  library: Library,
  request: ScanRequest,
): Promise<{ output: Uint8Array; reached: ScanRequest['reached'] }> {
  const syllabifier = await syllabifierOf(library)
  const writer = scanWriter(request.format, request)
  let output = request.opens ? writer.opening : ''
  let { reached } = request
  for await (const section of sectionsWithIds(library, request.ids)) {
    const before = section.versesBefore === undefined ? { poem: 0, stanza: 0 } : reached
    const verses = scanSection(section, syllabifier)
    for (const verse of verses) {
      verse.stanza += before.stanza
      verse.poem += Math.max(0, before.poem - 1)
    }
    const { poem, stanza } = verses.at(-1) ?? before
    reached = { poem, stanza }
    output += writer.section({ document: section.name, text: section.text, section, verses })
  }
  return { output: Buffer.from(request.closes ? output + writer.closing : output), reached }
}

export async function tableAsCsv(
  _library: Library,
  { columns, rows, excel }: { columns: string[]; rows: Cell[][]; excel: boolean },
): Promise<string> {
  return csvHeader(columns, { excel }) + csvRows(rows, { excel })
}
