import type { Flow } from '../markup/flow.ts'
import { initialOfPicture } from '../markup/initials.ts'
import type { CellShape } from '../markup/table.ts'
import type { Attributes, Visitor } from '../markup/walk.ts'
import { PLAIN, setProperty } from './docx-styles.ts'
import { attribute } from './metadata.ts'
import type { Style, Styles } from './styles.ts'

/** Tracked deletions, former formatting, tab stops, and the second copy of a text box. */
const LEFT_OUT = new Set(['del', 'moveFrom', 'pPrChange', 'rPrChange', 'tabs', 'Fallback', 'rt'])
const CHARACTERS = new Map([
  ['br', '\n'],
  ['cr', '\n'],
  ['tab', '\t'],
  ['noBreakHyphen', '-'],
  ['softHyphen', '\u00ad'],
])

export class BodyReader implements Visitor {
  readonly #flow: Flow
  readonly #styles: Styles
  readonly #notes: ReadonlyMap<string, ReadonlyMap<string, string>>
  readonly #path: string[] = []
  /** Those that are open. A text box puts one paragraph inside another. */
  readonly #paragraphs: { style: Style; mark: Style }[] = []
  /** The formatting of the run, or of the paragraph's mark. */
  #run: Style = {}
  #cell: CellShape = {}
  /** The depth of the element that is being passed over. */
  #leftOutAt = Infinity
  #isLink = false
  #opensRow = false
  #isHeaderRow = false

  constructor(flow: Flow, styles: Styles, notes: ReadonlyMap<string, ReadonlyMap<string, string>>) {
    this.#flow = flow
    this.#styles = styles
    this.#notes = notes
  }

  open(name: string, attributes: Attributes): void {
    const parent = this.#path.at(-1)
    if (this.#path.push(name) > this.#leftOutAt) return
    const value = (key = 'val'): string => attribute(attributes, key) ?? ''
    const paragraph = this.#paragraphs.at(-1)
    const isHidden = paragraph?.style.isHidden
    if (LEFT_OUT.has(name)) {
      if (parent === 'rPr' && (name === 'del' || name === 'moveFrom')) this.#run.isHidden = true
      // In a row's properties it deletes the row.
      this.#leftOutAt = this.#path.length - (parent === 'trPr' && name === 'del' ? 2 : 0)
    } else if (name === 'p') {
      if (paragraph) this.#flow.endParagraph()
      this.#paragraphs.push({ style: this.#styles.resolve(PLAIN), mark: {} })
    } else if (name === 'r') this.#run = { isHidden }
    else if (name === 'rPr' && parent === 'pPr' && paragraph) this.#run = paragraph.mark
    else if (name === 'pStyle' && paragraph) paragraph.style = this.#styles.resolve(value())
    else if (name === 'rStyle') {
      const style = this.#styles.resolve(value())
      // Hidden by both of its styles, text shows again.
      Object.assign(this.#run, style, style.isHidden && { isHidden: !isHidden })
    } else if (name === 'tblHeader') this.#isHeaderRow = true
    else if (name === 'tc') this.#openCell()
    else if (name === 'gridSpan') this.#cell.columns = Math.max(1, Number(value()) || 1)
    else if (name === 'hyperlink') this.#isLink = true
    else if (name === 'docPr') this.#addPicture(attributes.descr ?? attributes.title)
    else if (this.#notes.has(name) && !this.#run.isHidden)
      this.#flow.paragraph.addNote(this.#notes.get(name)?.get(value('id')) ?? '')
    else if (CHARACTERS.has(name)) this.#add(CHARACTERS.get(name)!)
    else if (parent === 'rPr') setProperty(this.#run, name, attributes)
    else if (parent === 'pPr' && paragraph) setProperty(paragraph.style, name, attributes)
    this.#opensRow ||= name === 'tr'
  }

  text(text: string): void {
    if (this.#path.length < this.#leftOutAt && this.#path.at(-1) === 't') this.#add(text, this.#run.isRaised)
  }

  close(name: string): void {
    const depth = this.#path.length
    this.#path.pop()
    if (depth >= this.#leftOutAt) this.#leftOutAt = depth === this.#leftOutAt ? Infinity : this.#leftOutAt
    else if (name === 'p') this.#closeParagraph()
    else if (name === 'hyperlink') this.#isLink = false
    else if (name === 'tbl') this.#flow.closeTable()
    else if (name === 'tc') {
      this.#flow.endParagraph()
      this.#flow.closeCell()
    }
  }

  #add(text: string, isRaised = false): void {
    if (!this.#run.isHidden) this.#flow.paragraph.add(text, { isRaised, isLink: this.#isLink })
  }

  #addPicture(description?: string): void {
    const letter = this.#flow.paragraph.isUntouched && initialOfPicture(description)
    if (!letter) return
    this.#add(letter)
    this.#flow.endParagraph({ isInitial: true })
  }

  /** A row begins with its first cell, since until then it may prove to be deleted. */
  #openCell(): void {
    this.#flow.endParagraph()
    if (this.#opensRow) this.#flow.openRow()
    if (this.#isHeaderRow) this.#flow.markHeaderRow()
    this.#opensRow = this.#isHeaderRow = false
    this.#flow.openCell((this.#cell = {}))
  }

  /** With its mark deleted or hidden, a paragraph runs on into the next. */
  #closeParagraph(): void {
    const { style, mark } = this.#paragraphs.pop()!
    if (!(mark.isHidden ?? style.isHidden)) this.#flow.closeParagraph(style)
    else if (style.kind || style.isInitial) this.#flow.endParagraph(style)
  }
}
