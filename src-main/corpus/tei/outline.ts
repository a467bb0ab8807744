import type { Line, LineKind, Mark, Section, TextDocument } from '../../../src-shared/text/document.ts'
import { isBareNumbering } from '../../../src-shared/text/layout/headings.ts'
import { joined } from '../../../src-shared/text/places/sheet.ts'
import { checkLines } from '../limits.ts'
import type { Attributes } from '../markup/walk.ts'
import { mendBrokenWords } from './broken-words.ts'

interface Division {
  heads: string[]
  /** Its `n`, which names it when it has no head. */
  name: string | null
  hasText: boolean
}

/** Gathers lines into sections. A division with no verse or prose of its own joins the section that follows. */
export class Outline {
  readonly #texts: string[] = []
  readonly #sections: Section[] = []
  readonly #divisions: Division[] = [{ heads: [], name: null, hasText: false }]
  /** Until `finish`, their spans count lines. */
  readonly #marks: Mark[] = []
  #lines: Line[] = []
  #inSection = false
  readonly #onLine: () => void

  constructor(onLine: () => void) {
    this.#onLine = onLine
  }

  get isTitled(): boolean {
    return this.#innermost.heads.length > 0
  }

  get sectionCount(): number {
    return this.#sections.length
  }

  get #innermost(): Division {
    return this.#divisions[this.#divisions.length - 1]
  }

  openDivision(name: string | null): void {
    this.#endSection()
    this.#divisions.push({ heads: [], name, hasText: false })
  }

  closeDivision(): void {
    this.#endSection()
    this.#divisions.pop()
  }

  /** Marks the lines that are added from now until the returned function is called. */
  mark(element: Mark['element'], { type, n }: Attributes): () => void {
    const mark: Mark = { element, type, n, start: this.#texts.length, end: Infinity }
    checkLines(this.#marks.push(mark))
    return () => void (mark.end = this.#texts.length)
  }

  /** A head that comes after the division's text begins a new section. */
  addTitle(head: string): void {
    const division = this.#innermost
    if (division.hasText) {
      this.#endSection()
      division.heads = []
      division.hasText = false
    }
    if (division.heads.length < 4) division.heads.push(head)
  }

  add(kind: LineKind, text: string, opensBlock: boolean, continuesVerse = false): void {
    checkLines(this.#texts.push(text))
    this.#onLine()
    const line: Line = { kind, start: 0, end: 0, opensBlock }
    if (!this.#inSection && (kind === 'verse' || kind === 'prose')) {
      if (!continuesVerse) line.opensBlock = true
      this.#sections.push({ title: this.#title(), lines: this.#lines })
      this.#inSection = this.#innermost.hasText = true
    }
    if (continuesVerse) line.continuesVerse = true
    this.#lines.push(line)
  }

  finish(isDiplomatic: boolean): TextDocument {
    this.#endSection()
    const sections = this.#sections
    if (this.#lines.length > 0 && sections.length === 0) sections.push({ title: null, lines: [] })
    for (const line of this.#lines) sections[sections.length - 1].lines.push(line)
    const mend = mendBrokenWords(this.#texts, isDiplomatic)
    const pieces: string[] = []
    let [index, length] = [0, 0]
    for (const section of sections) {
      section.title &&= mend(section.title)
      for (const line of section.lines) {
        const gap = index === 0 ? '' : line.opensBlock ? '\n\n' : '\n'
        const text = mend(this.#texts[index++])
        line.start = length + gap.length
        line.end = length = line.start + text.length
        pieces.push(gap, text)
      }
    }
    const lines = joined(sections.map((section) => section.lines))
    const marks = this.#marks.filter(({ start, end }) => start < Math.min(end, index))
    for (const mark of marks)
      [mark.start, mark.end] = [lines[mark.start].start, lines[Math.min(mark.end, index) - 1].end]
    return { text: index > 0 ? `${pieces.join('')}\n` : '', sections, marks }
  }

  #endSection(): void {
    if (this.#inSection) this.#lines = []
    this.#inSection = false
  }

  /** "I" or "Scena prima" says little alone, so it takes the title above it: "Inferno • I". */
  #title(): string | null {
    const { heads, name } = this.#innermost
    let title = heads.join(' ') || name
    for (const above of this.#divisions.slice(0, -1).reverse()) {
      if (above.heads.length === 0) continue
      const lent = above.heads.join(' ')
      if (title === null) title = lent
      else return isBareNumbering(title) ? `${lent} • ${title}` : title
    }
    return title
  }
}
