import type { LineKind, Mark, TextDocument } from '../../../src-shared/text/document.ts'
import { layOut } from '../../../src-shared/text/layout/lay-out.ts'
import { checkLines, LIMITS } from '../limits.ts'

/** In characters. Paragraphs no longer than this may each be a verse, so no blank line is put between them. */
const SHORT_PARAGRAPH = 100
const LONGEST_HEADING = 300
/** In points. This much more than the usual space between paragraphs parts two stanzas. */
const WIDER_SPACE = 2

interface Paragraph {
  text: string
  kind?: LineKind
  /** Above it, as are the points of `space`. */
  blankLines: number
  space: number
  /** Verse numbers, each with the offset of its line in the text. */
  numbers?: [number, string][]
}

/**
 * Writes the paragraphs of a formatted document out as plain text. Word processors and web pages do not say what is
 * verse, so that is left to the same layout as for a text file, with the headings and notes that they do declare.
 */
export class Draft {
  readonly #paragraphs: Paragraph[] = []
  #lines = 0
  #lineBreaks = 0
  #paragraph = ''
  #notes: string[] = []
  #blankLines = 0
  #space = 0
  #afterBlock = false
  /** Paragraphs written so far. */
  count = 0

  /** A `\n` is a line break within the paragraph. */
  add(text: string): void {
    this.#paragraph += text
    if (text === '\n') checkLines(++this.#lineBreaks)
  }

  /** It is set after the paragraph that it hangs from. */
  addNote(text: string): void {
    const note = text.replace(/\s+/g, ' ').trim()
    if (note !== '') this.#notes.push(note)
  }

  addBlankLine(): void {
    this.#blankLines++
  }

  /** In points, above the next paragraph to end. */
  addSpace(points: number): void {
    this.#space += points
  }

  /** Forgets the open paragraph if it is empty or a number, and says whether it was. */
  dropNumber(): boolean {
    const isNumber = /^[\s\d]*$/.test(this.#paragraph)
    if (isNumber) this.#paragraph = ''
    return isNumber
  }

  /** At least one blank line comes before the next paragraph. */
  setApart(): void {
    this.#blankLines ||= 1
  }

  /** False if the paragraph was empty. */
  endParagraph(kind: LineKind | null = null, numbers: readonly [line: number, n: string][] = []): boolean {
    const whole = this.#paragraph
    const text = whole.trimEnd().replace(/^\s*\n/, '')
    this.#paragraph = ''
    if (text !== '') {
      const lines = text.split('\n', LIMITS.lines + 1)
      // A heading's style is often misused for a whole stanza.
      const isMisused = kind === 'heading' && (lines.length > 2 || text.length > LONGEST_HEADING)
      if (kind === null || isMisused) this.#write(text, lines.length, lines.length > 1 || text.length > SHORT_PARAGRAPH)
      else this.#write(text.replace(/\s+/g, ' ').trim(), 1, kind === 'heading', kind)
      if (kind === null && numbers.length > 0) {
        const skipped = whole.trimEnd().split('\n').length - lines.length
        let offset = 0
        const starts = lines.map((line) => (offset += line.length + 1) - line.length - 1)
        const own = numbers.filter(([line]) => line - skipped in starts)
        this.#paragraphs[this.#paragraphs.length - 1].numbers = own.map(([line, n]) => [starts[line - skipped], n])
      }
      if (whole.endsWith('\n\n')) this.addBlankLine()
      this.count++
    }
    const afterBlock = this.#afterBlock
    for (const note of this.#notes.splice(0)) {
      this.#afterBlock = false
      this.#write(note, 1, false, 'note')
    }
    this.#afterBlock = afterBlock
    return text !== ''
  }

  /** `marksVerse` is the layout's option. */
  finish(kind?: 'verse' | 'prose', marksVerse = false): TextDocument {
    this.endParagraph()
    const close = this.#paragraphs.slice(1).filter(({ kind, blankLines }) => !kind && blankLines === 0)
    const usualSpace = close.map(({ space }) => space).sort((a, b) => a - b)[close.length >> 2] ?? 0
    const known = new Map<number, LineKind>()
    const marks: Mark[] = []
    let length = 0
    const pieces = this.#paragraphs.map(({ text, kind, blankLines, space, numbers = [] }, index) => {
      const gap = index === 0 ? '' : '\n'.repeat(1 + (blankLines || Number(space >= usualSpace + WIDER_SPACE)))
      if (kind) known.set(length + gap.length, kind)
      const start = length + gap.length
      for (const [at, n] of numbers) marks.push({ element: 'verse', n, start: start + at, end: start + at })
      length += gap.length + text.length
      return gap + text
    })
    return { ...layOut(length > 0 ? `${pieces.join('')}\n` : '', { kind, known, marksVerse }), marks }
  }

  #write(text: string, lines: number, isBlock: boolean, kind?: LineKind): void {
    checkLines((this.#lines += lines))
    const blankLines = Math.min(8, Math.max(this.#blankLines, Number(isBlock || this.#afterBlock)))
    const own = kind ? text.replace(/^[\u00ad\u200b-\u200d\u2060]+/, '') : text
    this.#paragraphs.push({ text: own, kind, blankLines, space: this.#space })
    this.#space = 0
    this.#blankLines = 0
    this.#afterBlock = isBlock
  }
}
