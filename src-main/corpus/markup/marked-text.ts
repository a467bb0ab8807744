import type { LineKind, TextDocument } from '../../../src-shared/text/document.ts'
import { numeralOf, opensDivision } from '../../../src-shared/text/layout/headings.ts'
import { SURE_SCORE, verseScore } from '../../../src-shared/text/which-is-verse.ts'
import { checkLines } from '../limits.ts'
import { Draft } from './draft.ts'
import { byColumns } from './marked-table.ts'
import type { MarkedLine, MarkedParagraph as Paragraph, Role } from './marked-paragraph.ts'

const LONGEST_TITLE = 70
/** `(Ugo Foscolo)` or `— Ugo Foscolo`, under a poem's last verse. */
const SIGNATURE = /^(?:\(|[—–] ?)\p{Lu}[\p{L}.]+(?: \p{Lu}[\p{L}.]*\p{L}){1,3}\)?$/u
const NAME = /^(?:\p{Lu}[\p{L}'’]+(?: \p{Lu}\p{L}+)?[.:]?$|\p{Lu}{3,}[.:]? )/u

/** The text of a format that can say what is verse, as LaTeX, wikitext and ChordPro do, though a file need not. */
export class MarkedText {
  readonly #paragraphs: Paragraph[] = []
  #lines: MarkedLine[] = []
  #line: MarkedLine = { text: '', notes: [] }
  #count = 0
  #gap = 0
  #row = 0
  #column = 0
  #role: Role = null

  get role(): Role {
    return this.#role
  }

  /** It ends the open paragraph. */
  set role(role: Role) {
    this.endParagraph()
    this.#role = role
  }

  get atLineStart(): boolean {
    return this.#line.text === ''
  }

  add(text: string): void {
    this.#line.text += this.atLineStart ? text.trimStart() : text
  }

  /** As a paragraph of its own. */
  addApart(role: Role, text: string): void {
    const outer = this.#role
    this.role = role
    this.add(text)
    this.role = outer
  }

  addNote(note: string): void {
    this.#line.notes.push(note)
  }

  numberLine(number: string): void {
    if (/^\d{1,5}$/.test(number)) this.#line.number = number
  }

  endLine(): void {
    if (this.atLineStart) return
    checkLines(++this.#count)
    this.#lines.push({ ...this.#line, text: this.#line.text.replace(/[^\S\n]+/g, ' ').trim() })
    this.#line = { text: '', notes: [] }
  }

  endParagraph(): void {
    this.endLine()
    if (this.#lines.length === 0) return
    const lines = this.#lines.flatMap(unwrapped)
    this.#paragraphs.push({
      role: this.#role,
      lines,
      gap: Math.max(1, this.#gap),
      row: this.#row,
      column: this.#column,
    })
    this.#lines = []
    this.#gap = 0
  }

  addBlankLine(): void {
    this.endParagraph()
    this.#gap++
  }

  /** Returns what closes the table. */
  openTable(): () => void {
    this.endRow()
    const start = this.#paragraphs.length
    return () => {
      this.endRow()
      for (const paragraph of byColumns(this.#paragraphs.splice(start))) this.#paragraphs.push(paragraph)
    }
  }

  endCell(): void {
    this.endParagraph()
    this.#column++
  }

  endRow(): void {
    this.endParagraph()
    this.#column = 0
    this.#row++
  }

  /** To the other of two parallel columns. */
  switchColumn(): void {
    if (this.#column === 0) this.endCell()
    else this.endRow()
  }

  finish(kind?: 'verse' | 'prose'): TextDocument {
    this.endParagraph()
    const paragraphs = this.#paragraphs
    const verses = paragraphs.flatMap(({ role, lines }) => (role === 'verse' ? lines.map(({ text }) => text) : []))
    const decides = kind === undefined && verses.length > 0
    // The speakers of a play are often typed among its verses, and the layout can tell them apart.
    const trustsVerse = kind !== 'prose' && !namesSpeakers(verses)
    const inCapitals = verses.filter(isInCapitals).length > verses.length / 2
    const draft = new Draft()
    paragraphs.forEach(({ role, lines, gap }, index) => {
      for (let blank = 0; blank < gap; blank++) draft.addBlankLine()
      if (role === 'verse') {
        for (const { text, notes, number } of lines) {
          if (text === lines.at(-1)?.text && paragraphs[index + 1]?.role !== 'verse' && SIGNATURE.test(text)) {
            write(draft, text, notes, 'note')
            continue
          }
          const isSure = trustsVerse && !isNumbering(text) && /\p{L}/u.test(text) && (inCapitals || !isInCapitals(text))
          write(draft, number && kind !== 'prose' ? `${text} ${number}` : text, notes, isSure ? 'verse' : null)
        }
      } else {
        const own = role !== null && role !== 'display' ? role : decides ? kindAmidVerse(paragraphs, index) : null
        if (own === null) for (const { text, notes } of lines) write(draft, text, notes, null)
        else
          write(
            draft,
            lines.map((line) => line.text).join(' '),
            lines.flatMap((line) => line.notes),
            own,
          )
      }
    })
    write(draft, '', this.#line.notes, null)
    return draft.finish(kind, decides)
  }
}

function write(draft: Draft, text: string, notes: readonly string[], kind: LineKind | null): void {
  draft.add(text)
  for (const note of notes) draft.addNote(note)
  draft.endParagraph(kind)
}

/** A line end in the source is a space, unless the lines that it parts are plainly verses. */
function unwrapped(line: MarkedLine): MarkedLine[] {
  const pieces = line.text.split(/ ?\n\s*/)
  if (pieces.length === 1) return [line]
  if (line.text.length <= LONGEST_TITLE || verseScore(pieces) < SURE_SCORE) return [{ ...line, text: pieces.join(' ') }]
  return pieces.map((text, index) => (index === pieces.length - 1 ? { ...line, text } : { text, notes: [] }))
}

const isInCapitals = (text: string): boolean => /\p{Lu}/u.test(text) && !/\p{Ll}/u.test(text)
const isNumbering = (text: string): boolean => numeralOf(text) !== null || opensDivision(text)

function namesSpeakers(lines: readonly string[]): boolean {
  const names = lines.flatMap((line) => NAME.exec(line)?.[0] ?? [])
  return new Set(names).size >= 2 && names.length - new Set(names).size >= Math.max(1, lines.length / 50)
}

/** What a paragraph is in a file that marks its verse, and has not marked this. Null leaves it to the layout. */
function kindAmidVerse(paragraphs: readonly Paragraph[], index: number): LineKind | null {
  const { role, lines } = paragraphs[index]
  const [{ text }] = lines
  if (lines.length > 1) {
    const isVerse = role === null && verseScore(lines.map((line) => line.text)) >= SURE_SCORE
    return isVerse || lines.every((line) => isNumbering(line.text)) ? null : 'prose'
  }
  if (isNumbering(text) || !/\p{L}/u.test(text)) return isNumbering(text) ? null : 'furniture'
  const isTitle = text.length <= LONGEST_TITLE && /^\p{Lu}.*[\p{L}\p{M}\d]$/u.test(text)
  return isTitle && paragraphs[index + 1]?.role === 'verse' && paragraphs[index - 1]?.role !== 'heading'
    ? 'heading'
    : 'prose'
}
