import { LOOSE_BREAK, TIGHT_BREAK } from './broken-words.ts'

/** The early prints use a slash, at times after a space. A hyphen after a space is a dash. */
const BREAK_SIGN = /(?<=[\p{L}\p{M}])(?: ?\/|[-¬=\u00ad\u2010⸗])$/u

/** Gathers the text of one verse or paragraph, with XML's white space reduced to single spaces. */
export class LineText {
  readonly #pieces: string[] = []
  /** What goes before the next text, if any comes. */
  #pending = ''
  #afterBreak = false
  #afterInitial = false

  get isEmpty(): boolean {
    return this.#pieces.length === 0
  }

  addVerbatim(text: string): void {
    this.#pieces.push(text)
  }

  add(text: string): void {
    if (text === '\n') return this.space()
    const spaced = text.replace(/[\t\r\n][ \t\r\n]*| [ \t\r\n]+/g, ' ')
    const from = spaced.startsWith(' ') ? 1 : 0
    const to = spaced.endsWith(' ') ? spaced.length - 1 : spaced.length
    if (from > 0) this.space()
    if (from >= to) return
    // The letter after an initial is a capital too. Only a vowel could be a word by itself.
    if (this.#afterInitial && this.#pending === ' ' && /^[\p{Lu}'’]/u.test(spaced[from])) {
      this.#pending = /[aeio]/i.test(this.#pieces[0]) ? LOOSE_BREAK : ''
    }
    if (!this.isEmpty && this.#pending !== '') this.#pieces.push(this.#pending)
    this.#pieces.push(spaced.slice(from, to))
    this.#pending = to < spaced.length ? ' ' : ''
    this.#afterBreak = this.#afterInitial = false
  }

  space(): void {
    if (!this.#afterBreak) this.#pending = ' '
    else if (this.#pending === TIGHT_BREAK) this.#pending = LOOSE_BREAK
  }

  /** A printed line, column or page ends here. `breaksWord` is null where the markup does not say. */
  lineBreak(breaksWord: boolean | null): void {
    if (this.#afterBreak) {
      if (breaksWord) this.#pending = ''
      return
    }
    const tail = this.#pieces
      .slice(-4)
      .map((piece) => piece.slice(-4))
      .join('')
    const sign = breaksWord === false ? '' : (BREAK_SIGN.exec(tail)?.[0] ?? '')
    for (let left = sign.length; left > 0; left--) {
      const shortened = this.#pieces.pop()?.slice(0, -1)
      if (shortened) this.#pieces.push(shortened)
    }
    if (breaksWord || sign !== '') this.#pending = ''
    else if (breaksWord === false || !/[\p{L}\p{M}]$/u.test(tail)) this.#pending = ' '
    else this.#pending = this.#pending === '' ? TIGHT_BREAK : LOOSE_BREAK
    this.#afterBreak = true
  }

  /** A line end that is kept, as `\n`. */
  newLine(): void {
    this.#pending = '\n'
    this.#afterBreak = true
  }

  /** After a decorated initial, which may be a word or the start of one. */
  endInitial(): void {
    this.#afterInitial = this.#pieces.length === 1 && /^\p{L}$/u.test(this.#pieces[0])
  }

  take(): string {
    this.#afterInitial = this.#afterBreak = false
    return (this.#pieces.length <= 1 ? (this.#pieces.pop() ?? '') : this.#pieces.splice(0).join('')).trim()
  }
}
