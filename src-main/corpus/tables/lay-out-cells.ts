import { isCounted } from '../../../src-shared/text/document.ts'
import type { DocumentSection, Line, LineKind, Mark, Span, TextDocument } from '../../../src-shared/text/document.ts'
import { numeralOf, opensDivision } from '../../../src-shared/text/layout/headings.ts'
import { layOut } from '../../../src-shared/text/layout/lay-out.ts'
import { checkLines } from '../limits.ts'
import type { Cell, ReadOptions, TableRows } from '../reading.ts'
import { LINE_END } from './row-parser.ts'

const NUMBERS = String.raw`\d{1,5}(?: ?[-–] ?\d{1,5})?`
/** `(v. 3)`, `[Inf. III, 1]`: a few words in brackets that end in a number. */
const BRACKETED = String.raw`[[(](?:\p{L}{1,12}(?:[.,] ?| |(?=\d))){0,3}(?:\d{1,3}[.,] ?){0,2}${NUMBERS}[\])]`
const SEPARATOR = String.raw`(?:[|–—-] ?)`
const REFERENCE_ALONE = new RegExp(String.raw`^(?:${BRACKETED}|(?:vv?\.?|vers[oi]) ?${NUMBERS})$`, 'iu')
const REFERENCE_BEFORE = new RegExp(
  String.raw`^(?:${BRACKETED}|(?:vv?\.?|vers[oi]) ?${NUMBERS}|\d{1,5}(?= ?\|))[.:]?\s*(?:\| ?)?`,
  'iu',
)
const REFERENCE_AFTER = new RegExp(String.raw`\s*(?:${BRACKETED}|\s${SEPARATOR}?vv?\.? ?${NUMBERS}|\| ?\d{1,5})$`, 'iu')
const LONGEST_LINE = 200

/** The cells are laid out as one text, since a row that holds a single verse cannot show by itself that it is one. */
export function layOutCells({ cells, works, titleBefore = '' }: TableRows, kind: ReadOptions['kind']): TextDocument {
  const writer = new CellWriter(
    cells.some(({ text }) => LINE_END.test(text)) ? '\n\n' : '\n',
    kind === 'prose',
    titleBefore,
  )
  cells.forEach((cell, index) => writer.write(cell, works?.ofPassage[index]))
  const text = writer.text === '' ? '' : `${writer.text}\n`
  for (let at = 0, count = 0; (at = text.indexOf('\n', at) + 1);) checkLines(text[at] === '\n' ? count : ++count)
  const document = layOut(text, { kind, known: writer.known, bare: true })
  const lines = document.sections.flatMap((section) => section.lines)
  trimReferences(lines, writer.referenced)

  let next = 0
  for (const { section, start, end } of writer.sections) {
    let opensBlock = true
    for (; next < lines.length && lines[next].start < end; next++) {
      // Rows of prose may have been taken for one paragraph.
      const line: Line = {
        ...lines[next],
        start: Math.max(start, lines[next].start),
        end: Math.min(end, lines[next].end),
      }
      if (opensBlock) line.opensBlock = true
      if (opensBlock && line.continuesVerse) delete line.continuesVerse
      opensBlock &&= !isCounted(line)
      if (line.end > line.start) section.lines.push(line)
      if (lines[next].end > end) break
    }
    if (section.path && section.lines.some((line) => line.kind === 'verse')) section.path[0].poem = true
  }
  const { marks } = writer
  return { ...document, sections: writer.sections.map(({ section }) => section), ...(marks.length > 0 && { marks }) }
}

/** A line of a cell, and what is left of it without a reference such as `(v. 3)`. */
interface Referenced extends Span {
  verse: Span
}

function trimReferences(lines: readonly Line[], referenced: readonly Referenced[]): void {
  let at = 0
  for (const { start, end, verse } of referenced) {
    while (at < lines.length && lines[at].start < start) at++
    const line = lines[at]
    if (line?.kind !== 'verse' || line.end > end) continue
    const span = { start: Math.max(line.start, verse.start), end: Math.min(line.end, verse.end) }
    if (span.start < span.end) Object.assign(line, span)
  }
}

class CellWriter {
  text = ''
  readonly known = new Map<number, LineKind>()
  readonly marks: Mark[] = []
  readonly sections: (Span & { section: DocumentSection })[] = []
  readonly referenced: Referenced[] = []
  readonly #gapOfRows: string
  readonly #isProse: boolean
  #title: string
  #division: Mark | null = null
  #stanza: Mark | null = null

  constructor(gapOfRows: string, isProse: boolean, titleBefore: string) {
    this.#title = titleBefore
    this.#gapOfRows = gapOfRows
    this.#isProse = isProse
  }

  write(cell: Cell, work = 0): void {
    const { opens, passage } = cell
    const isHeading = opens !== undefined && !LINE_END.test(cell.text) && opensDivision(cell.text)
    const title = isHeading ? cell.text : (cell.title ?? (opens ? null : (passage?.id ?? null)))
    if (this.text !== '') this.text += opens === 'verse' && !isHeading ? '\n' : opens ? '\n\n' : this.#gapOfRows
    if (!opens || opens === 'poem' || isHeading || this.sections.length === 0) {
      const section: DocumentSection = { title, lines: [], ...(work > 0 && { work }) }
      const span = { start: this.text.length, end: 0 }
      // Numbered headings are outlined as a plain text's are, which follows a cantica from one part to the next.
      const isNumbered = (isHeading || cell.title !== undefined) && opensDivision(title?.split(' • ').at(-1) ?? '')
      this.#division = null
      if (!opens && passage && !isNumbered) section.path = [{ type: 'passage', n: passage.id }]
      else if (!isNumbered) this.marks.push((this.#division = { element: 'division', ...span }))
      this.sections.push({ section, ...span })
      if (isHeading) this.#add(cell.text, 'heading')
      else if ((opens || isNumbered) && title !== null) this.#addHeadings(title)
    }
    const current = this.sections[this.sections.length - 1]
    if (!isHeading) {
      const span = { start: this.text.length, end: this.text.length + cell.text.length }
      this.#classify(cell)
      this.#mark(cell, span)
      this.text += cell.text
      if (opens && passage) (current.section.rows ??= []).push({ id: passage.id, ...span })
    }
    for (const note of cell.notes ?? []) {
      this.text += '\n'
      this.#add(note.replace(/[\s\u0085]+/g, ' ').replace(/^[ \u00ad\u200b-\u200d\u2060]+/, ''), 'note')
    }
    current.end = this.text.length
    if (this.#division && !current.section.path) this.#division.end = current.end
  }

  /** Of `Libro 2 • Canto 5`, the book has a line of its own, and only where it begins. */
  #addHeadings(title: string): void {
    const [levels, before] = [title, this.#title].map((one) => one.split(' • '))
    const changed = levels.findIndex((level, depth) => level !== before[depth])
    const outer = levels.slice(0, -1).findLastIndex(opensDivision) + 1
    const lines = [...levels.slice(changed < 0 ? outer : changed, outer), levels.slice(outer).join(' • ')]
    for (const line of lines) this.#add(`${line.replace(/\s+/g, ' ')}\n\n`, 'heading')
    this.#title = title
  }

  #add(text: string, kind: LineKind): void {
    this.known.set(this.text.length, kind)
    this.text += text
  }

  #mark({ opens, number, stanza }: Cell, span: Span): void {
    if (opens !== 'verse') this.#stanza = stanza ? { element: 'group', n: stanza, ...span } : null
    if (this.#stanza && opens !== 'verse') this.marks.push(this.#stanza)
    if (this.#stanza) this.#stanza.end = span.end
    if (number !== undefined) this.marks.push({ element: 'verse', n: number, ...span })
  }

  /** Notes what is known of the lines of a cell that is about to be added. */
  #classify({ text, isVerse }: Cell): void {
    const hasLines = LINE_END.test(text)
    if (!isVerse && !hasLines && !/\d/.test(text)) return
    let count = 0
    for (const { 0: found, index } of text.matchAll(/\S.*/g)) {
      checkLines(++count)
      const [line, start] = [found.trimEnd(), this.text.length + index]
      if (line.length > LONGEST_LINE) continue
      const isNumber = REFERENCE_ALONE.test(line) || (numeralOf(line) !== null && !/^[DM]I$/.test(line))
      if (isNumber && (hasLines || isVerse)) this.known.set(start, 'furniture')
      else if (hasLines && opensDivision(line)) this.known.set(start, 'heading')
      else if (isVerse && !this.#isProse) this.known.set(start, 'verse')
      if (isNumber || !/\d/.test(line)) continue
      const [before, after] = [REFERENCE_BEFORE, REFERENCE_AFTER].map((pattern) => pattern.exec(line)?.[0].length ?? 0)
      const end = start + line.length
      if (before + after > 0) this.referenced.push({ start, end, verse: { start: start + before, end: end - after } })
    }
  }
}
