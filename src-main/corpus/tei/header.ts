import type { Attributes, Visitor } from '../markup/walk.ts'

type Field = 'title' | 'author' | 'label'

/** Takes the first title, author and genre from the events inside a `teiHeader`. */
export class HeaderReader implements Visitor {
  readonly found: Record<Field, string | null> = { title: null, author: null, label: null }
  readonly #path: string[] = []
  #reading: { field: Field; depth: number; text: string } | null = null

  open(name: string, attributes: Attributes): void {
    const field = this.#fieldOf(name, attributes)
    this.#path.push(name)
    if (this.#reading) this.#reading.text += /^(?:forename|surname|lb)$/.test(name) ? ' ' : ''
    else if (field && this.found[field] === null) this.#reading = { field, depth: this.#path.length, text: '' }
  }

  text(text: string): void {
    if (this.#reading && !this.#path.some((name) => name === 'idno' || name === 'note')) this.#reading.text += text
  }

  close(): void {
    if (this.#reading?.depth === this.#path.length) {
      const value = this.#reading.text.replace(/\s+/g, ' ').trim()
      // A Dewey class ("851.7 - Poesia italiana") is a shelf mark, not a genre.
      const isClass = this.#reading.field === 'label' && /^\d/.test(value)
      this.found[this.#reading.field] = value === '' || isClass ? null : value
      this.#reading = null
    }
    this.#path.pop()
  }

  #fieldOf(name: string, attributes: Attributes): Field | null {
    const parent = this.#path.at(-1)
    if (parent === 'keywords') return name === 'term' ? 'label' : null
    if (parent !== 'titleStmt') return null
    return name === 'author' || (name === 'title' && attributes.type !== 'sub') ? name : null
  }
}
