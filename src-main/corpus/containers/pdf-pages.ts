import type { LineKind } from '../../../src-shared/text/document.ts'
import { median } from '../../../src-shared/text/layout/rows.ts'
import type { PdfLine } from './pdf-lines.ts'

/** Wider leading becomes a blank line, an indent becomes spaces, and a form feed parts the pages. */
export function textOfPages(pages: readonly PdfLine[][]): { text: string; known: Map<number, LineKind> } {
  const drops = pages.flatMap((lines) => lines.slice(1).map((line, index) => lines[index].baseline - line.baseline))
  const sorted = drops.filter((drop) => drop > 0).sort((a, b) => a - b)
  const leading = sorted[sorted.length >> 2] ?? Infinity
  const known = new Map<number, LineKind>()
  let text = ''
  for (const lines of pages) {
    const margin = median(lines.map((line) => line.left))
    const notes = footnotesOf(lines)
    let isFirstColumn = true
    lines.forEach((line, index) => {
      const drop = index === 0 ? 0 : lines[index - 1].baseline - line.baseline
      isFirstColumn &&= drop >= 0
      const blankLines = drop > 2.6 * leading ? 2 : drop > 1.25 * leading ? 1 : 0
      const indent = isFirstColumn
        ? Math.min(80, Math.max(0, Math.round((line.left - margin) / (0.45 * line.size)) || 0))
        : 0
      text += '\n'.repeat(blankLines) + ' '.repeat(indent)
      if (notes.has(line)) known.set(text.length, 'note')
      text += `${line.text.trim()}\n`
    })
    // A stanza may end with the page. Where a sentence does, it is taken that it did.
    text += /[.!?…][»”"’)]*$/.test(lines.at(-1)?.text.trim().slice(-4) ?? '') ? '\n\f' : '\f'
  }
  return { text, known }
}

/** Lines in a smaller type at the foot of a page or column, of which one begins with a note's mark. */
function footnotesOf(lines: readonly PdfLine[]): Set<PdfLine> {
  const notes = new Set<PdfLine>()
  const worded = lines.filter((line) => /\p{L}/u.test(line.text))
  // Notes may fill most of a page, so the text's size is that of its first lines.
  const size = median(worded.slice(0, 7).map((line) => line.size))
  let small: PdfLine[] = []
  worded.forEach((line, index) => {
    if (line.size < 0.92 * size) small.push(line)
    else small = []
    if (worded[index + 1]?.baseline < line.baseline) return
    if (small.length <= index && small.some((note) => note.isMarked)) for (const note of small) notes.add(note)
    small = []
  })
  return notes
}
