import { message, type Message } from '../../../src-shared/language/message.ts'
import type { LineKind } from '../../../src-shared/text/document.ts'
import { median } from '../../../src-shared/text/layout/rows.ts'
import { bandsOf, hasJoinedColumns, markParaphrases, type Band } from './pdf-columns.ts'
import { isWorded, lineOf, rowsOf, type PdfLine } from './pdf-lines.ts'
import { markFootnotes, markRunningLines, typeOf } from './pdf-margins.ts'

export interface PagesText {
  text: string
  known: Map<number, LineKind>
  warnings: Message[]
}

const SENTENCE_END = /[.!?…][»”"’)]*[\s\d]*$/

/** Wider leading becomes a blank line, an indent becomes spaces, and a form feed parts the pages. */
export function textOfPages(pages: readonly PdfLine[][]): PagesText {
  const type = typeOf(pages)
  markRunningLines(pages, type)
  let [followsNotes, followsColumns] = [false, false]
  const banded = pages.map((pieces) => {
    const body = pieces.filter(({ kind }) => !kind)
    const bands = bandsOf(body, followsColumns ? 1 : undefined)
    const feet = bands.findLast((band) => band.flat().some(isWorded))
    const wide = feet && feet.length > 1 ? feet : [body]
    followsNotes = wide.filter((column) => markFootnotes(column, type, followsNotes)).length > 0
    followsColumns = bands.some((band) => band.length > 1)
    return { bands, furniture: pieces.filter(({ kind }) => kind === 'furniture') }
  })
  const warnings = markParaphrases(banded.map(({ bands }) => bands)) ? [message('columnSetAside')] : []
  const joined = banded.findIndex(({ bands }) => hasJoinedColumns(bands))
  if (joined >= 0) warnings.push(message('joinedColumns', { page: joined + 1 }))
  const leading = leadingOf(banded.flatMap(({ bands }) => bands))

  const known = new Map<number, LineKind>()
  let text = ''
  // A stanza may end with the page or the column. Where a sentence does, it is taken that it did.
  let endsSentence = false
  const write = (line: PdfLine, blankLines = 0, indent = 0): void => {
    text += '\n'.repeat(blankLines) + ' '.repeat(indent)
    if (line.kind) known.set(text.length, line.kind)
    text += `${line.text}\n`
  }
  for (const { bands, furniture } of banded) {
    const margin = marginOf(bands.flatMap((band) => band[0]))
    let above: PdfLine | null = null
    for (const line of bands.flatMap((band) => linesOfBand(band, margin))) {
      if (line.kind) {
        write(line)
        continue
      }
      const drop = above ? above.baseline - line.baseline : -1
      const blankLines = drop < 0 ? Number(endsSentence) : drop > 2.6 * leading ? 2 : Number(drop > 1.25 * leading)
      const indent = Math.round(line.left / (0.45 * line.size)) || 0
      write(line, blankLines, Math.min(80, Math.max(0, indent)))
      above = line
      if (isWorded(line)) endsSentence = SENTENCE_END.test(line.text.slice(-12))
    }
    for (const row of rowsOf(furniture)) write(lineOf(row))
    text += '\f'
  }
  return { text, known, warnings }
}

function marginOf(pieces: readonly PdfLine[]): number {
  return median(rowsOf(pieces.filter(({ kind }) => !kind)).map((row) => row[0].left))
}

/** Each `left` is from its column's margin. A column that is set aside comes after the text that it stands beside. */
function linesOfBand(band: Band, pageMargin: number): PdfLine[] {
  const columns = band.toSorted((a, b) => Number(b.some(isWorded)) - Number(a.some(isWorded)))
  return columns.flatMap((column) => {
    const margin = column === band[0] ? pageMargin : marginOf(column)
    return rowsOf(column).map((row) => ({ ...lineOf(row), left: row[0].left - margin }))
  })
}

function leadingOf(bands: readonly Band[]): number {
  const drops = bands.flat().flatMap((column) => {
    const lines = rowsOf(column.filter(({ kind }) => !kind)).map(lineOf)
    return lines.slice(1).map((line, index) => lines[index].baseline - line.baseline)
  })
  const sorted = drops.filter((drop) => drop > 0).sort((a, b) => a - b)
  return sorted[sorted.length >> 2] ?? Infinity
}
