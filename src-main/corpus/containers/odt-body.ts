import type { Flow } from '../markup/flow.ts'
import { initialOfPicture } from '../markup/initials.ts'
import type { Attributes, Visitor } from '../markup/walk.ts'
import { attribute } from './metadata.ts'
import { styleName } from './odt-styles.ts'
import type { Style, Styles } from './styles.ts'

const LEFT_OUT = new Set(
  `tracked-changes annotation note-citation table-of-content alphabetical-index user-index illustration-index number
  binary-data ruby-text covered-table-cell`.split(/\s+/),
)
const LONGEST_INDENT = 100

export function bodyReader(flow: Flow, styles: Styles, readStyle: Visitor['open']): Visitor {
  /** Those that are open. A frame puts one paragraph inside another. */
  const [paragraphs, spans] = [[] as Style[], [] as Style[]]
  const changes = new Deletions()
  let [leftOut, links, headerRows] = [0, 0, 0]
  let note: string | null = null
  let description: string | null = null
  const add = (text: string, isRaised = false): void => {
    if (changes.isInside || (spans.findLast((span) => span.isHidden !== undefined) ?? paragraphs.at(-1))?.isHidden)
      return
    if (note !== null) note += text
    else if (paragraphs.length > 0) flow.paragraph.add(text, { isRaised, isLink: links > 0 })
  }
  return {
    open(name, attributes) {
      changes.open(name, attributes)
      if (leftOut > 0 || LEFT_OUT.has(name) || isHidden(name, attributes)) return void leftOut++
      const style = (): Style => styles.resolve(styleName(attributes, 'style-name'))
      const count = (key: string): number => Math.max(1, Number(attribute(attributes, key)) || 1)
      if (name === 'span') spans.push(style())
      else if (name === 'a') links++
      else if (name === 'note') note = ''
      else if (name === 'desc' || name === 'title') description = ''
      else if (name === 'hidden-paragraph' && attribute(attributes, 'is-hidden') === 'true' && paragraphs.length > 0)
        paragraphs[paragraphs.length - 1].isHidden = true
      else if (name === 'line-break') add('\n')
      else if (name === 'tab') add('\t')
      else if (name === 's') add(' '.repeat(Math.min(LONGEST_INDENT, count('c'))))
      else if (name === 'table-header-rows') headerRows++
      else if (name === 'table-row') {
        flow.openRow()
        if (headerRows > 0) flow.markHeaderRow()
      } else if (name === 'table-cell')
        flow.openCell({ columns: count('number-columns-spanned'), rows: count('number-rows-spanned') })
      else if (name !== 'p' && name !== 'h') readStyle(name, attributes)
      else if (note !== null) add(' ')
      else {
        if (paragraphs.length > 0) flow.endParagraph()
        paragraphs.push(name === 'h' ? { ...style(), kind: 'heading' } : style())
      }
    },
    text(text) {
      if (description !== null) description += text
      else if (leftOut === 0)
        add(
          text.replace(/[ \t\r\n]+/g, ' '),
          spans.some((span) => span.isRaised),
        )
    },
    close(name) {
      if (leftOut > 0) leftOut--
      else if (name === 'span') spans.pop()
      else if (name === 'a') links--
      else if (name === 'table-header-rows') headerRows--
      else if (name === 'table') flow.closeTable()
      else if (name === 'table-cell') {
        flow.endParagraph()
        flow.closeCell()
      } else if (description !== null) {
        const letter = flow.paragraph.isUntouched && initialOfPicture(description)
        description = null
        if (letter) add(letter)
        if (letter) flow.endParagraph({ isInitial: true })
      } else if (name === 'note') {
        flow.paragraph.addNote(note ?? '')
        note = null
      } else if ((name === 'p' || name === 'h') && note === null) {
        const style = paragraphs.pop() ?? {}
        if (style.isHidden) flow.endParagraph(style)
        else if (!changes.isInside) flow.closeParagraph(style)
      }
    },
  }
}

function isHidden(name: string, attributes: Attributes): boolean {
  if (name === 'section')
    return attribute(attributes, 'display') === 'none' || attribute(attributes, 'is-hidden') === 'true'
  return name === 'hidden-text' && attribute(attributes, 'is-hidden') === 'true'
}

/** Deleted text is mostly kept apart, but may be left in its place between two marks. */
class Deletions {
  readonly #ids = new Set<string | undefined>()
  readonly #open = new Set<string | undefined>()
  #region: string | undefined

  get isInside(): boolean {
    return this.#open.size > 0
  }

  open(name: string, attributes: Attributes): void {
    if (name === 'changed-region') this.#region = attribute(attributes, 'id')
    else if (name === 'deletion') this.#ids.add(this.#region)
    else if (name === 'change-end') this.#open.delete(attribute(attributes, 'change-id'))
    else if (name === 'change-start' && this.#ids.has(attribute(attributes, 'change-id')))
      this.#open.add(attribute(attributes, 'change-id'))
  }
}
