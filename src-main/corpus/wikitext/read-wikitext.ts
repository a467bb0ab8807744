import { message, Refusal } from '../../../src-shared/language/message.ts'
import { countMatches, LIMITS } from '../limits.ts'
import type { Role } from '../markup/marked-paragraph.ts'
import { MarkedText } from '../markup/marked-text.ts'
import { walkHtml, type Attributes, type Visitor } from '../markup/walk.ts'
import type { Content, ReadOptions } from '../reading.ts'
import { TemplateExpander } from './templates.ts'
import { toHtml } from './to-html.ts'

const ROLES: readonly (readonly [RegExp, Role])[] = [
  [/^poem$/, 'verse'],
  [/^h\d$/, 'heading'],
  [/^(?:center|li)$/, 'display'],
  [/^(?:th|caption)$/, 'note'],
]
const BLOCK = /^(?:p|div|blockquote|pre|hr)$/
const HIDDEN = /display: ?none|ws-noexport|noprint|numeroriga/
const APPARATUS = /^(?:note|notes|references|bibliografia|voci correlate|altri progetti|collegamenti esterni)$/i

export function readWikitext(source: string, { kind }: ReadOptions = {}): Content {
  if (countMatches(source, /\{\{|\[\[|<|^=/gm, LIMITS.wikitextMarks) > LIMITS.wikitextMarks) {
    throw new Refusal('tooManyMarks', { limit: LIMITS.wikitextMarks })
  }
  const expander = new TemplateExpander()
  const html = toHtml(expander.expand(source.replace(/\r\n?/g, '\n')))
  const fact = (name: string): string | null => wordsOf(toHtml(expander.facts.get(name) ?? '')) || null
  const text = new MarkedText()
  walkHtml(html, new PageReader(text, fact('section') ?? fact('title')))
  const names = [...expander.unknown].slice(0, 8).join(', ')
  const warnings = names === '' ? [] : [message('unknownCommands', { names })]
  return { document: text.finish(kind), title: fact('title'), author: fact('author'), warnings }
}

function wordsOf(html: string): string {
  let words = ''
  walkHtml(html, { open() {}, text: (text) => (words += text), close() {} })
  return words.replace(/\s+/g, ' ').trim()
}

class PageReader implements Visitor {
  readonly #text: MarkedText
  readonly #closers: (() => void)[] = []
  /** The text of the note, the verse number or the hidden element that is open. */
  #aside: string | null = null
  /** The source's line has markup, so that its end makes no blank line. */
  #hasMarkup = false
  #heading = ''

  /** Wikisource shows the header's title above a page that has none of its own. */
  #owedTitle: string | null

  constructor(text: MarkedText, title: string | null) {
    this.#text = text
    this.#owedTitle = title
  }

  open(name: string, attributes: Attributes): void {
    this.#hasMarkup = true
    this.#closers.push(this.#aside === null ? this.#enter(name, attributes) : () => {})
  }

  text(text: string): void {
    if (this.#aside !== null) return void (this.#aside += text)
    if (this.#text.role === 'heading') this.#heading += text
    if (this.#owedTitle !== null && text.trim() !== '') {
      if (this.#text.role !== 'heading') this.#text.addApart('heading', this.#owedTitle)
      this.#owedTitle = null
    }
    text.split('\n').forEach((piece, index) => {
      if (index > 0) {
        if (this.#text.atLineStart && !this.#hasMarkup) this.#text.addBlankLine()
        this.#text.endLine()
        this.#hasMarkup = false
      }
      this.#text.add(piece)
    })
  }

  close(): void {
    this.#hasMarkup = true
    this.#closers.pop()?.()
  }

  /** Returns what closes the element. */
  #enter(name: string, attributes: Attributes): () => void {
    const text = this.#text
    const marks = `${attributes.class ?? ''} ${attributes.style ?? ''}`
    const role = /\bpoem\b/.test(marks) ? 'verse' : ROLES.find(([pattern]) => pattern.test(name))?.[1]
    if (HIDDEN.test(marks) || name === 'del') return this.#gather(() => {})
    if (name === 'ref') return this.#gather((note) => text.addNote(note))
    if (name === 'data') return this.#gather((number) => text.numberLine(number.trim()))
    if (name === 'sup') return this.#gather((raised) => /^\p{L}+$/u.test(raised) && text.add(raised))
    if (name === 'table') return text.openTable()
    if (name === 'tr') text.endRow()
    else if (name === 'td') return () => text.endCell()
    else if (name === 'br' && text.atLineStart) text.addBlankLine()
    else if (name === 'br') text.endLine()
    else if (role) return this.#enterRole(role)
    else if (BLOCK.test(name)) {
      const end = (): void => (text.role === 'verse' && name === 'div' ? text.endLine() : text.endParagraph())
      end()
      return end
    }
    return () => {}
  }

  #enterRole(role: Role): () => void {
    const text = this.#text
    const outer = text.role
    this.#heading = ''
    text.role = outer === 'note' && role === 'display' ? outer : role
    return () => {
      const isTop = role === 'heading' && (outer === null || outer === 'note')
      text.role = !isTop ? outer : APPARATUS.test(this.#heading.trim()) ? 'note' : null
    }
  }

  #gather(take: (text: string) => unknown): () => void {
    this.#aside = ''
    return () => {
      const text = this.#aside ?? ''
      this.#aside = null
      take(text)
    }
  }
}
