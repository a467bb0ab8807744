import { whichAreVerse } from '../../../src-shared/text/which-is-verse.ts'
import type { MarkedParagraph } from './marked-paragraph.ts'
import { paragraphOf } from './paragraph.ts'
import { Table } from './table.ts'

/** The paragraphs of a table or of parallel columns, with what stands beside the verse as notes. */
export function byColumns(cells: readonly MarkedParagraph[]): MarkedParagraph[] {
  const marked = new Map<number, string[]>()
  for (const { role, column, lines } of cells) {
    if (role === 'verse' && !marked.has(column)) marked.set(column, [])
    if (role === 'verse') for (const { text } of lines) marked.get(column)?.push(text)
  }
  if (marked.size === 0) return inReadingOrder(cells)
  // A paraphrase that follows the poem line by line is often marked as verse too.
  const scans = whichAreVerse([...marked.values()])
  const verse = new Set([...marked.keys()].filter((_, index) => scans[index] || !scans.includes(true)))
  const read = cells.map((cell): MarkedParagraph => (verse.has(cell.column) ? cell : { ...cell, role: 'note' }))
  return verse.size > 1 ? read.toSorted((a, b) => a.column - b.column) : read
}

function inReadingOrder(cells: readonly MarkedParagraph[]): MarkedParagraph[] {
  const table = new Table()
  for (let [at, column] = [0, 0]; at < cells.length; column++) {
    if (column === 0) table.addRow()
    const { row } = cells[at]
    const from = at
    while (cells[at]?.row === row && cells[at].column <= column) at++
    const paragraphs = cells.slice(from, at).map(({ role, lines }) => ({
      ...paragraphOf(lines.map(({ text }) => text).join('\n'), role === 'display' ? null : role),
      notes: lines.flatMap(({ notes }) => notes),
    }))
    table.addCell(paragraphs, {})
    if (cells[at]?.row !== row) column = -1
  }
  const read: MarkedParagraph[] = []
  for (const { text, kind, notes, blankLines } of table.read()) {
    const lines = text.split('\n').map((line, index) => ({ text: line, notes: index === 0 ? notes : [] }))
    const [role, before] = [kind === 'prose' ? null : kind, read.at(-1)]
    if (before?.role === null && role === null && blankLines === 0 && lines.length === 1) before.lines.push(lines[0])
    else read.push({ role, lines, gap: 1, row: 0, column: 0 })
  }
  return read
}
