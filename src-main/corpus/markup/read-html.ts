import type { LineKind } from '../../../src-shared/text/document.ts'
import type { Content, ReadOptions } from '../reading.ts'
import { Flow, type ParagraphFormat } from './flow.ts'
import { readHead } from './html-head.ts'
import {
  BLOCK,
  CALL,
  INITIAL_CLASS,
  isLeftOut,
  kindOf,
  LINE_CLASS,
  marginsOf,
  rolesOf,
  VERSE_NUMBER,
} from './html-roles.ts'
import { initialOfPicture, isInitial } from './initials.ts'
import { isNoteMark } from './note-calls.ts'
import { namesOf, StyleSheet, type Look, type Named } from './style-sheet.ts'
import { walkHtml, type Attributes, type Visitor } from './walk.ts'

/** What a page takes from the book that it is part of. */
export interface Setting {
  styles: StyleSheet
  /** Gives every place in the book one name, from a link to it. */
  resolve: (href: string) => string
  /** The places that calls to notes have led to so far. */
  notes: Set<string>
  kind?: LineKind
}

export function readHtml(html: string, { kind }: ReadOptions = {}): Content {
  const flow = new Flow()
  const resolve = (href: string): string => href.slice(Math.max(0, href.indexOf('#')))
  const { facts, sheets } = readHead(html)
  const styles = new StyleSheet()
  for (const { css, media } of sheets) styles.add(css, media)
  addPage(html, flow, { styles, resolve, notes: new Set() })
  return { document: flow.finish(kind), warnings: flow.warnings, ...facts }
}

export function addPage(html: string, flow: Flow, setting: Setting): void {
  walkHtml(html, new PageReader(flow, setting))
  flow.endParagraph({ kind: setting.kind })
}

/** What an element passes on to those inside it. */
interface Scope extends Named {
  target: 'text' | 'note' | null
  kind: LineKind | null
  keepsLines: boolean
  isNumber?: boolean
  isRaised?: boolean
  isLink?: boolean
  onClose?: () => void
}

class PageReader implements Visitor {
  readonly #flow: Flow
  readonly #setting: Setting
  readonly #scopes: Scope[]
  #note = ''
  #atLineStart = true
  #owesSpace = false
  #owesBreak = false
  /** The paragraph holds something, if only a `br` or a no-break space. */
  #hasContent = false
  #afterInitial = false

  constructor(flow: Flow, setting: Setting) {
    this.#flow = flow
    this.#setting = setting
    this.#scopes = [{ names: [], parent: null, target: 'text', kind: setting.kind ?? null, keepsLines: false }]
  }

  get #scope(): Scope {
    return this.#scopes[this.#scopes.length - 1]
  }

  open(name: string, attributes: Attributes): void {
    const outer = this.#scope
    const scope: Scope = { ...outer, names: namesOf(name, attributes), parent: outer, onClose: undefined }
    const roles = rolesOf(attributes)
    const look = outer.target === null ? {} : this.#setting.styles.lookOf(scope, attributes.style)
    scope.keepsLines ||= name === 'pre' || /^pre/.test(look['white-space'] ?? '')

    if (outer.target === null || isLeftOut(name, attributes, roles, look)) scope.target = null
    else if (outer.target !== 'text') this.#note += BLOCK.test(name) || name === 'br' ? ' ' : ''
    else this.#enter(name, attributes, scope, roles, look)
    if (outer.target === 'text' && VERSE_NUMBER.test(roles)) scope.isNumber = true
    this.#scopes.push(scope)
  }

  text(text: string): void {
    const { target, keepsLines, isRaised, isLink } = this.#scope
    if (target === 'note') this.#note += text
    if (this.#scope.isNumber) this.#addNumber(text)
    if (target !== 'text') return
    const spaced = keepsLines ? text.replace(/\r\n?/g, '\n') : text.replace(/[ \t\r\n\f]+/g, ' ')
    const words = keepsLines ? spaced : spaced.replace(/^ | $/g, '')
    this.#owesSpace ||= !keepsLines && spaced.startsWith(' ')
    if (words === '') return
    const lead = this.#atLineStart ? (this.#owesBreak ? '\n' : '') : this.#owesSpace ? ' ' : ''
    this.#flow.paragraph.add(lead + words, { isRaised, isLink })
    this.#atLineStart = this.#owesBreak = this.#afterInitial = false
    this.#owesSpace = !keepsLines && spaced.endsWith(' ')
    this.#hasContent = true
  }

  close(): void {
    this.#scope.onClose?.()
    this.#scopes.pop()
  }

  #enter(name: string, attributes: Attributes, scope: Scope, roles: string, look: Look): void {
    const { resolve, notes } = this.#setting
    const anchor = attributes.id ?? attributes.name
    const isCalled = notes.size > 0 && anchor !== undefined && notes.has(resolve(`#${anchor}`))
    const isBlock = BLOCK.test(name) || name === 'tr'
    const kind = kindOf(name, roles) ?? (isCalled && isBlock && !/^(?:h\d|body)$/.test(name) ? 'note' : undefined)
    if (isCalled && !isBlock) this.#flow.paragraph.markAsNote()

    if (name === 'br') this.#breakLine()
    else if (name === 'hr') this.#endParagraph(scope.kind, true)
    else if (name === 'img') this.#addPicture(attributes.alt)
    else if (name === 'tr' || name === 'td' || name === 'th') this.#enterTablePart(name, attributes, scope, kind)
    else if (isBlock) this.#enterBlock(name, scope, kind, look)
    else if (kind === 'furniture') scope.target = null
    else if (name === 'sup' || look['vertical-align'] === 'super') scope.isRaised = true
    else if (kind === 'note' && name !== 'a') this.#enterNote(scope)
    else if (kind && name !== 'a') this.#enterBlock('span', scope, kind)
    else if (look.display === 'block' && !look.float && name === 'span') this.#enterLine(scope, true)
    else if (name === 'span' && LINE_CLASS.test(roles)) this.#enterLine(scope, false)

    const isFloated = look.float === 'left' || look.float === 'right'
    if (CALL.test(roles) || (name === 'a' && attributes.href)) this.#enterLink(scope, attributes.href, CALL.test(roles))
    else if (isFloated || INITIAL_CLASS.test(roles)) this.#enterMargin(scope, isFloated)
  }

  /** Shows `inspect` the text of an element that proves to be short, before the element's own ending. */
  #watch(scope: Scope, inspect: (text: string, start: number) => void): void {
    const { paragraph } = this.#flow
    const [start, onClose] = [paragraph.position, scope.onClose]
    scope.onClose = () => {
      const text = paragraph === this.#flow.paragraph && paragraph.textSince(start)?.trim()
      if (text) inspect(text, start)
      onClose?.()
    }
  }

  #enterLink(scope: Scope, href: string | undefined, isCall: boolean): void {
    scope.isLink = true
    this.#watch(scope, (text, start) => {
      const { paragraph } = this.#flow
      const isRaised = paragraph.endsRaised
      // At a line's start it is the note's own mark, which leads back.
      const followsWords = /\p{L}/u.test(paragraph.lineBefore(start))
      if (!isCall && !(followsWords && (isNoteMark(text) || (isRaised && text.length <= 3)))) return
      paragraph.takeCall(start)
      // A plain number may as well lead to a canto.
      const isSure = isCall || isRaised || !/^\d+$/.test(text)
      if (isSure && followsWords && scope.kind !== 'note' && href?.includes('#'))
        this.#setting.notes.add(this.#setting.resolve(href))
    })
  }

  /** What floats beside a verse may be its number, or its first letter. */
  #enterMargin(scope: Scope, isFloated: boolean): void {
    this.#watch(scope, (text, start) => {
      if (isFloated && scope.kind === null && /^[[(]?\d{1,5}[\])]?$/.test(text)) {
        this.#addNumber(this.#flow.paragraph.takeBack(start))
      } else if (start === 0 && isInitial(text)) this.#endInitial()
    })
  }

  #addNumber(text: string): void {
    const n = /\d+/.exec(text)?.[0]
    if (n) this.#flow.paragraph.addNumber(n, this.#atLineStart && this.#owesBreak)
  }

  #addPicture(description?: string): void {
    const letter = this.#atLineStart && initialOfPicture(description)
    if (!letter) return
    this.text(letter)
    if (this.#flow.paragraph.position === 1) this.#endInitial()
  }

  #endInitial(): void {
    this.#flow.endParagraph({ isInitial: true })
    this.#afterInitial = true
    this.#hasContent = false
  }

  #enterNote(scope: Scope): void {
    scope.target = 'note'
    this.#note = ''
    scope.onClose = () => this.#flow.paragraph.addNote(this.#note)
  }

  #enterBlock(name: string, scope: Scope, kind: LineKind | undefined, look: Look = {}): void {
    this.#endParagraph(scope.kind, false)
    scope.kind ??= kind ?? (/^h\d$/.test(name) ? 'heading' : name === 'figcaption' ? 'note' : null)
    const before = this.#flow.count
    scope.onClose = () => {
      this.#endParagraph(scope.kind, false, marginsOf(name, look))
      if (name === 'table') this.#flow.closeTable()
      // An element that holds several paragraphs is a stanza, if they are verses.
      if (this.#flow.count - before > (name === 'table' ? 2 : 1)) this.#flow.setApart()
      else if (name === 'p' && this.#flow.count === before && !this.#afterInitial) this.#flow.setApart()
    }
  }

  #enterTablePart(name: string, { colspan, rowspan }: Attributes, scope: Scope, kind: LineKind | undefined): void {
    this.#endParagraph(scope.kind, false)
    scope.kind ??= kind ?? null
    if (name === 'tr') return this.#flow.openRow()
    if (name === 'th' || scope.parent?.parent?.names[0] === 'thead') this.#flow.markHeaderRow()
    this.#flow.openCell({ columns: Math.max(1, Number(colspan) || 1), rows: Number(rowspan) || 1 })
    scope.onClose = () => {
      this.#endParagraph(scope.kind, false)
      this.#flow.closeCell()
    }
  }

  /** A `br` may follow, and then there is still one line end. */
  #enterLine(scope: Scope, opensLine: boolean): void {
    const endLine = (): void => {
      this.#owesBreak ||= !this.#atLineStart && !this.#afterInitial
      this.#atLineStart = true
    }
    if (opensLine) endLine()
    scope.onClose = endLine
  }

  #breakLine(): void {
    this.#flow.paragraph.add('\n')
    this.#atLineStart = this.#hasContent = true
    this.#owesBreak = false
  }

  #endParagraph(kind: LineKind | null, setApart: boolean, margins: ParagraphFormat = {}): void {
    const hadText = this.#flow.endParagraph({ kind, ...margins })
    if (setApart || (!hadText && this.#hasContent)) this.#flow.setApart()
    this.#atLineStart = true
    this.#hasContent = this.#owesBreak = false
  }
}
