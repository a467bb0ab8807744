import { message, type Message } from '../../../src-shared/language/message.ts'
import type { Attributes, Visitor } from '../markup/walk.ts'
import { idOf, isGloss, pointersIn, READING_ATTRIBUTE } from './elements.ts'

interface Scope {
  name: string
  /** The deletions around it, less those that were cancelled. */
  deletions: number
  isPassed: boolean
  /** A span that ends with it. */
  ends?: string
}

/** Passes on the text as its last correction left it. */
export class Deletions implements Visitor {
  readonly warnings: Message[] = []
  readonly #next: Visitor
  readonly #xml: string
  readonly #scopes: Scope[] = [{ name: '', deletions: 0, isPassed: true }]
  /** The ids at which the open spans end. */
  readonly #spans = new Set<string>()
  readonly #undone: ReadonlySet<string>
  /** Where the ends of spans are still to come. */
  readonly #ahead = new Set<string>()

  constructor(next: Visitor, xml: string) {
    this.#next = next
    this.#xml = xml
    this.#undone = new Set(this.#values(/<(?:\w+:)?undo\b[^<>]*?\starget\s*=\s*["']([^"']*)/g).flatMap(pointersIn))
    if (/(?:del|add)Span\b/.test(xml)) this.#ahead = new Set(this.#values(/[\s:]id\s*=\s*["']([^"']*)/g))
  }

  get #scope(): Scope {
    return this.#scopes[this.#scopes.length - 1]
  }

  open(name: string, attributes: Attributes): void {
    const outer = this.#scope
    const id = idOf(attributes)
    if (id !== undefined) this.#ahead.delete(id)
    const isUndone = id !== undefined && this.#undone.has(id)
    let { deletions } = outer
    if (name === 'restore') deletions--
    else if (name === 'del' && !isUndone) deletions++
    // A substitution that is cancelled loses what it added.
    else if (name === 'add' && (isUndone || (outer.name === 'subst' && deletions < 0))) deletions = 1
    else if ((name === 'delSpan' && !isUndone) || (name === 'addSpan' && isGloss(name, attributes)))
      this.#openSpan(attributes)
    // A span may end inside a stanza or a verse that it opened, so those are passed on, empty.
    const isSpanned = this.#spans.size > 0 && (name === 'gap' || name === 'g' || READING_ATTRIBUTE.has(name))
    const isPassed = deletions <= 0 && name !== 'del' && !isSpanned
    this.#scopes.push({ name, deletions, isPassed, ends: id })
    if (isPassed) this.#next.open(name, attributes)
  }

  text(text: string): void {
    const { name, deletions } = this.#scope
    // Between the parts of a substitution, which may be letters of one word, white space is only indentation.
    if (deletions > 0 || this.#spans.size > 0 || (name === 'subst' && text.trim() === '')) return
    this.#next.text(text)
  }

  close(name: string): void {
    const { isPassed, ends } = this.#scopes.pop()!
    if (isPassed) this.#next.close(name)
    if (ends !== undefined) this.#spans.delete(ends)
  }

  /** For a span whose end was in a reading that is not the chosen one. */
  end(): void {
    for (const id of this.#spans) this.warnings.push(message('endlessDeletion', { id }))
  }

  #openSpan({ spanTo, to }: Attributes): void {
    const [id = ''] = pointersIn(spanTo ?? to)
    if (this.#ahead.has(id)) this.#spans.add(id)
    else if (this.warnings.length === 0) this.warnings.push(message('deletionWithoutEnd', { id }))
  }

  #values(pattern: RegExp): string[] {
    return Array.from(this.#xml.matchAll(pattern), ([, value]) => value)
  }
}
