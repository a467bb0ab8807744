import type { LineKind } from '../../../src-shared/text/document.ts'
import type { Content, ReadOptions } from '../reading.ts'
import { factsOfFields } from '../works.ts'
import { Draft } from './draft.ts'
import { walkHtml, type Attributes, type Visitor } from './walk.ts'

const LEFT_OUT = /^(?:script|style|template|noscript|svg|math|nav|select|button|textarea|iframe|object|rt|rp|del)$/
const BLOCK =
  /^(?:p|div|h[1-6]|li|ul|ol|dl|dt|dd|tr|table|caption|blockquote|pre|section|article|main|header|footer|aside|figure|figcaption|address|center|body)$/
/** By class, role or `epub:type`: the marks of pages, verse numbers and calls to notes. */
const MARK =
  /(?:^|[\s-])(?:page-?num(?:ber)?|pagebreak|line-?num(?:ber)?|verse-?num(?:ber)?|numeroriga|fnanchor|noteref|footnote-ref|mw-editsection|noprint)(?:\s|$)/i
const KINDS: readonly (readonly [RegExp, LineKind])[] = [
  [/(?:^|[\s-])(?:(?:foot|end|rear|side)notes?|references)(?:\s|$)/i, 'note'],
  [/(?:^|\s)pg-boilerplate(?:\s|$)/, 'furniture'],
  [/(?:^|\s)speaker(?:\s|$)/i, 'speaker'],
  [/(?:^|\s)(?:stage(?:-?dir(?:ection)?)?|didascalia)(?:\s|$)/i, 'direction'],
]
/** Editions set these on lines of their own with a style sheet. */
const LINE_CLASS = /(?:^|\s)(?:line|verse|verso|l|i\d{1,2})(?:\s|$)/

export function readHtml(html: string, { kind }: ReadOptions = {}): Content {
  const draft = new Draft()
  const head = draftHtml(html, draft)
  return { document: draft.finish(kind), ...head }
}

/** Adds a page to a draft, and returns what its head says of it. */
export function draftHtml(html: string, draft: Draft): Pick<Content, 'title' | 'author' | 'works'> {
  const page = new PageReader(draft)
  walkHtml(html, page)
  draft.endParagraph()
  const title = page.title.replace(/\s+/g, ' ').trim() || null
  return { title, author: page.author, works: [factsOfFields([...page.fields, ['title', title]])] }
}

function fieldName(name: string): string {
  const bare = name.toLowerCase().replace(/^(?:dc|dcterms)[.:]|^citation_/, '')
  return bare
    .replace(/^creator$/, 'author')
    .replace(/^(?:date\.)?created$/, 'date')
    .replace(/^source$/, 'edition')
}

/** What an element passes on to those inside it. */
interface Scope {
  target: 'text' | 'title' | 'note' | null
  kind: LineKind | null
  keepsLines: boolean
  onClose?: () => void
}

class PageReader implements Visitor {
  title = ''
  author: string | null = null
  /** From its `meta` elements. */
  readonly fields: [name: string, value: string | undefined][] = []
  readonly #draft: Draft
  readonly #scopes: Scope[] = [{ target: 'text', kind: null, keepsLines: false }]
  #note = ''
  #atLineStart = true
  #owesSpace = false
  #owesBreak = false
  /** The paragraph holds something, if only a `br` or a no-break space. */
  #hasContent = false

  constructor(draft: Draft) {
    this.#draft = draft
  }

  get #scope(): Scope {
    return this.#scopes[this.#scopes.length - 1]
  }

  open(name: string, attributes: Attributes): void {
    const outer = this.#scope
    const scope: Scope = { ...outer, onClose: undefined }
    const roles = `${attributes.class ?? ''} ${attributes.role ?? ''} ${attributes['epub:type'] ?? ''}`
    const style = attributes.style ?? ''
    const kind = roles.length > 2 ? KINDS.find(([pattern]) => pattern.test(roles))?.[1] : undefined
    const isHidden = attributes.hidden !== undefined || /display: ?none/.test(style)
    scope.keepsLines ||= name === 'pre' || /white-space: ?pre/.test(style)

    if (name === 'meta') this.fields.push([fieldName(attributes.name ?? ''), attributes.content])
    if (name === 'meta' && /^(?:author|dc\.creator)$/i.test(attributes.name ?? ''))
      this.author ??= attributes.content ?? null
    else if (outer.target === null || LEFT_OUT.test(name) || isHidden || MARK.test(roles)) scope.target = null
    else if (name === 'title') scope.target = 'title'
    else if (outer.target !== 'text') this.#note += BLOCK.test(name) || name === 'br' ? ' ' : ''
    else if (name === 'br') this.#breakLine()
    else if (name === 'td' || name === 'th') this.#owesSpace = true
    else if (name === 'sup')
      this.#enterAside(scope, (text) => /\p{L}/u.test(text) && !text.includes('[') && this.text(text))
    else if (name === 'hr') this.#endParagraph(outer.kind, true)
    else if (BLOCK.test(name)) this.#enterBlock(name, scope, outer, kind)
    else if (kind === 'note') this.#enterAside(scope, (text) => this.#draft.addNote(text))
    else if (kind) this.#enterBlock('span', scope, outer, kind)
    else if (name === 'span' && LINE_CLASS.test(roles)) scope.onClose = () => this.#endLine()
    this.#scopes.push(scope)
  }

  text(text: string): void {
    const { target, keepsLines } = this.#scope
    if (target === 'title') this.title += text
    else if (target === 'note') this.#note += text
    if (target !== 'text') return
    const spaced = keepsLines ? text.replace(/\r\n?/g, '\n') : text.replace(/[ \t\r\n\f]+/g, ' ')
    const words = keepsLines ? spaced : spaced.replace(/^ | $/g, '')
    this.#owesSpace ||= !keepsLines && spaced.startsWith(' ')
    if (words === '') return
    this.#draft.add(
      this.#atLineStart ? (this.#owesBreak ? `\n${words}` : words) : this.#owesSpace ? ` ${words}` : words,
    )
    this.#atLineStart = this.#owesBreak = false
    this.#owesSpace = !keepsLines && spaced.endsWith(' ')
    this.#hasContent = true
  }

  close(): void {
    this.#scopes.pop()?.onClose?.()
  }

  /** A call to a note is left out, but not the letters of an abbreviation. */
  #enterAside(scope: Scope, take: (text: string) => unknown): void {
    scope.target = 'note'
    this.#note = ''
    scope.onClose = () => take(this.#note)
  }

  #enterBlock(name: string, scope: Scope, outer: Scope, kind: LineKind | undefined): void {
    this.#endParagraph(outer.kind, false)
    scope.kind = outer.kind ?? kind ?? (/^h\d$/.test(name) ? 'heading' : name === 'figcaption' ? 'note' : null)
    const before = this.#draft.count
    scope.onClose = () => {
      this.#endParagraph(scope.kind, false)
      // An element that holds several paragraphs is a stanza, if they are verses.
      if (this.#draft.count - before > 1) this.#draft.setApart()
      else if (name === 'p' && this.#draft.count === before) this.#draft.setApart()
    }
  }

  #breakLine(): void {
    this.#draft.add('\n')
    this.#atLineStart = this.#hasContent = true
    this.#owesBreak = false
  }

  /** A `br` may follow, and then there is still one line end. */
  #endLine(): void {
    this.#owesBreak ||= !this.#atLineStart
    this.#atLineStart = true
  }

  #endParagraph(kind: LineKind | null, setApart: boolean): void {
    const hadText = this.#draft.endParagraph(kind)
    if (setApart || (!hadText && this.#hasContent)) this.#draft.setApart()
    this.#atLineStart = true
    this.#hasContent = this.#owesBreak = false
  }
}
