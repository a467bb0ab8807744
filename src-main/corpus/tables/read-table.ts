import type { Line, Section, TextDocument } from '../../../src-shared/text/document.ts'
import { layOut } from '../../../src-shared/text/layout/lay-out.ts'
import type { TableFormat } from '../formats.ts'
import { checkLines } from '../limits.ts'
import type { Content, Passage, ReadOptions, TableRows } from '../reading.ts'
import { TableReader } from './table-reader.ts'

/** A table that is short enough to be one part. */
export function readTable(text: string, format: TableFormat, options: ReadOptions): Content {
  return layOutRows(new TableReader(format, options.columns).read(text, true), options)
}

/** A passage a row, and a section a passage. */
export function layOutRows({ passages, texts, works, warnings }: TableRows, { kind }: ReadOptions): Content {
  const document = layOutCells(texts, passages, kind)
  works?.ofPassage.forEach((work, index) => work > 0 && (document.sections[index].work = work))
  return { document, passages, works: works?.facts, workNumbers: works?.numbers, warnings }
}

/** The cells are laid out as one text, since a row that holds a single verse cannot show by itself that it is one. */
function layOutCells(cells: readonly string[], passages: readonly Passage[], kind: ReadOptions['kind']): TextDocument {
  const gap = cells.some((cell) => /[\r\n]/.test(cell)) ? '\n\n' : '\n'
  const text = cells.length === 0 ? '' : `${cells.join(gap)}\n`
  for (let at = 0, count = 0; (at = text.indexOf('\n', at) + 1);) checkLines(text[at] === '\n' ? count : ++count)
  const lines = layOut(text, { kind, bare: true }).sections.flatMap((section) => section.lines)
  let [start, next] = [0, 0]
  const sections = cells.map((cell, index): Section => {
    const end = start + cell.length
    const own: Line[] = []
    for (; next < lines.length && lines[next].start < end; next++) {
      const line = lines[next]
      const span = { start: Math.max(start, line.start), end: Math.min(end, line.end) }
      own.push(own.length === 0 ? { kind: line.kind, ...span, opensBlock: true } : { ...line, ...span })
      if (line.end > end + gap.length) break
    }
    start = end + gap.length
    return { title: passages[index].id, lines: own }
  })
  return { text, sections }
}
