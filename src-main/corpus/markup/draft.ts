import type { LineKind, TextDocument } from '../../../src-shared/text/document.ts'
import { layOut } from '../../../src-shared/text/layout/lay-out.ts'
import { checkLines, LIMITS } from '../limits.ts'

/** In characters. Paragraphs no longer than this may each be a verse, so no blank line is put between them. */
const SHORT_PARAGRAPH = 100
const LONGEST_HEADING = 300

/**
 * Writes the paragraphs of a formatted document out as plain text. Word processors and web pages do not say what is
 * verse, so that is left to the same layout as for a text file, with the headings and notes that they do declare.
 */
export class Draft {
  readonly #pieces: string[] = []
  readonly #known = new Map<number, LineKind>()
  #length = 0
  #lines = 0
  #lineBreaks = 0
  #paragraph = ''
  #notes: string[] = []
  #blankLines = 0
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

  /** At least one blank line comes before the next paragraph. */
  setApart(): void {
    this.#blankLines ||= 1
  }

  /** False if the paragraph was empty. */
  endParagraph(kind: LineKind | null = null): boolean {
    const whole = this.#paragraph
    const text = whole.trimEnd().replace(/^\s*\n/, '')
    this.#paragraph = ''
    if (text !== '') {
      const lines = text.split('\n', LIMITS.lines + 1)
      // A heading's style is often misused for a whole stanza.
      const isMisused = kind === 'heading' && (lines.length > 2 || text.length > LONGEST_HEADING)
      if (kind === null || isMisused) this.#write(text, lines.length, lines.length > 1 || text.length > SHORT_PARAGRAPH)
      else this.#write(text.replace(/\s+/g, ' ').trim(), 1, kind === 'heading', kind)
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

  finish(kind?: 'verse' | 'prose'): TextDocument {
    this.endParagraph()
    return layOut(this.#length > 0 ? `${this.#pieces.join('')}\n` : '', { kind, known: this.#known })
  }

  #write(text: string, lines: number, isBlock: boolean, kind?: LineKind): void {
    checkLines((this.#lines += lines))
    const blankLines = Math.min(8, Math.max(this.#blankLines, Number(isBlock || this.#afterBlock)))
    const gap = this.#length === 0 ? '' : '\n'.repeat(1 + blankLines)
    const own = kind ? text.replace(/^[\u00ad\u200b-\u200d\u2060]+/, '') : text
    if (kind) this.#known.set(this.#length + gap.length, kind)
    this.#pieces.push(gap, own)
    this.#length += gap.length + own.length
    this.#blankLines = 0
    this.#afterBlock = isBlock
  }
}
