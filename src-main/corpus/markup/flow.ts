import { message, type Message } from '../../../src-shared/language/message.ts'
import type { TextDocument } from '../../../src-shared/text/document.ts'
import { checkLines } from '../limits.ts'
import { Draft } from './draft.ts'
import { joinInitials } from './initials.ts'
import { markLinkedContents } from './linked-contents.ts'
import { markTypedNotes } from './note-calls.ts'
import { OpenParagraph } from './open-paragraph.ts'
import type { Paragraph } from './paragraph.ts'
import { Table, type CellShape } from './table.ts'

export type ParagraphFormat = Partial<Pick<Paragraph, 'kind' | 'before' | 'after' | 'isInitial'>>

/** The document's body, or a cell. */
interface Container {
  paragraphs: Paragraph[]
  /** Above the next paragraph. */
  blankLines: number
  /** It ends when anything but a row follows. */
  table: Table | null
  shape: CellShape
}

/**
 * The paragraphs of a word processor's document or of a web page. They are held to the end, since a drop cap, a table's
 * columns, a list of links and a typed note are each known only by what follows.
 */
export class Flow {
  /** Readers add their text here. */
  paragraph = new OpenParagraph()
  /** Paragraphs ended so far. */
  count = 0
  readonly warnings: Message[] = []
  readonly #containers: Container[] = [{ paragraphs: [], blankLines: 0, table: null, shape: {} }]

  get #container(): Container {
    return this.#containers[this.#containers.length - 1]
  }

  /** False if the paragraph was empty. */
  endParagraph(format: ParagraphFormat = {}): boolean {
    if (this.paragraph.isUntouched) return false
    const paragraph = Object.assign(this.paragraph.finish(), format.kind ? { kind: format.kind } : {})
    this.paragraph = new OpenParagraph()
    const hasText = paragraph.text.trim() !== ''
    if (!hasText && paragraph.notes.length === 0) return false
    this.closeTable()
    const { before = 0, after = 0, isInitial } = format
    this.#append([Object.assign(paragraph, { before, after, isInitial: isInitial && hasText })])
    if (hasText && !isInitial) this.count++
    return hasText
  }

  /** As a word processor ends it: an empty one is a blank line. */
  closeParagraph(format: ParagraphFormat): void {
    if (this.endParagraph(format)) return
    this.closeTable()
    this.#container.blankLines++
  }

  /** At least one blank line comes before the next paragraph. */
  setApart(): void {
    this.closeTable()
    this.#container.blankLines ||= 1
  }

  openRow(): void {
    ;(this.#container.table ??= new Table()).addRow()
  }

  markHeaderRow(): void {
    this.#container.table?.markHeader()
  }

  /** The caller may still fill in the shape. */
  openCell(shape: CellShape = {}): void {
    this.#containers.push({ paragraphs: [], blankLines: 0, table: null, shape })
  }

  closeCell(): void {
    if (this.#containers.length === 1) return
    this.closeTable()
    const { paragraphs, shape } = this.#containers.pop()!
    ;(this.#container.table ??= new Table()).addCell(joinInitials(paragraphs), shape)
  }

  closeTable(): void {
    const { table } = this.#container
    if (!table) return
    this.#container.table = null
    this.#append(table.read())
    if (table.isDoubtful && this.warnings.length === 0) this.warnings.push(message('columnSetAside'))
  }

  finish(kind?: 'verse' | 'prose'): TextDocument {
    this.endParagraph()
    this.closeTable()
    const paragraphs = joinInitials(this.#container.paragraphs)
    markLinkedContents(paragraphs)
    markTypedNotes(paragraphs)
    const draft = new Draft()
    for (const paragraph of paragraphs) write(paragraph, draft)
    return draft.finish(kind)
  }

  #append(paragraphs: readonly Paragraph[]): void {
    const container = this.#container
    if (paragraphs.length === 0) return
    checkLines(this.count)
    paragraphs[0].blankLines = Math.max(paragraphs[0].blankLines, container.blankLines)
    container.blankLines = 0
    for (const paragraph of paragraphs) container.paragraphs.push(paragraph)
  }
}

function write({ text, kind, mark, notes, numbers, blankLines, before, after }: Paragraph, draft: Draft): void {
  for (let line = 0; line < blankLines; line++) draft.addBlankLine()
  draft.addSpace(before)
  draft.add(kind === 'note' && mark ? `${mark} ${text}` : text)
  for (const note of notes) draft.addNote(note)
  draft.endParagraph(kind, numbers)
  draft.addSpace(after)
}
