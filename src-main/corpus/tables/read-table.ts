import type { Line, Section, TextDocument } from '../../../src-shared/text/document.ts'
import { layOut } from '../../../src-shared/text/layout/lay-out.ts'
import { checkLines } from '../limits.ts'
import type { Content, Passage, ReadOptions } from '../reading.ts'
import { findColumns } from './columns.ts'
import { readDelimited } from './delimited.ts'
import { readJsonLines } from './json-lines.ts'

/** A passage a row, and a section a passage. */
export function readTable(source: string, format: 'csv' | 'tsv' | 'jsonl', options: ReadOptions = {}): Content {
  const chosen = options.columns ?? {}
  const rows = format === 'jsonl' ? readJsonLines(source) : readDelimited(source, format === 'tsv', chosen)
  if (rows.length === 0) return { document: { text: '', sections: [] }, passages: [] }
  const columns = findColumns(rows, chosen, format === 'jsonl')
  const header = rows[columns.from - 1]
  const passages: Passage[] = []
  const cells: string[] = []
  const textless: number[] = []
  let number = 0
  for (const row of rows.slice(columns.from)) {
    // Tables pasted end to end repeat their header.
    if (header && row.length === header.length && row.every((cell, index) => cell === header[index])) continue
    number++
    if (row.slice(columns.width).some((cell) => cell.trim() !== '')) {
      throw new Error(
        `row ${number} has more cells than the first; put a cell that holds the separator in quotation marks`,
      )
    }
    const texts = columns.text.map((column) => row[column]?.trim() ?? '').filter((text) => text !== '')
    if (texts.length === 0) textless.push(number)
    else {
      passages.push({ id: row[columns.id]?.trim() || String(number), label: row[columns.label]?.trim() || null })
      cells.push(texts.join('\n\n'))
    }
  }
  const warnings = columns.warning === null ? [] : [columns.warning]
  if (textless.length > 0) warnings.push(`rows with no text were left out: ${textless.length}, from row ${textless[0]}`)
  return { document: layOutCells(cells, passages, options.kind), passages, warnings }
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
