import { DOUBTFUL_BREAK } from './broken-words.ts'

const BREAK_SIGN = /(?<=[\p{L}\p{M}]) ?[-/¬=\u00ad\u2010⸗]$/u

/** Gathers the text of one verse or paragraph, with XML's white space reduced to single spaces. */
export class LineText {
  readonly #pieces: string[] = []
  /** What goes before the next text, if any comes. */
  #pending = ''
  #joining = false
  #initial = false

  get isEmpty(): boolean {
    return this.#pieces.length === 0
  }

  /** With `exact`, only white space that breaks the file's line is reduced. */
  add(text: string, exact = false): void {
    const spaced = exact && !/[\r\n]/.test(text) ? text : text.replace(/[\t\r\n][ \t\r\n]*| [ \t\r\n]+/g, ' ')
    const from = spaced.startsWith(' ') ? 1 : 0
    const to = spaced.endsWith(' ') ? spaced.length - 1 : spaced.length
    if (from > 0) this.space()
    if (from >= to) return
    // The letter after an initial is a capital too. Only a vowel could be a word by itself.
    if (this.#initial && this.#pending === ' ' && /^[\p{Lu}'’]/u.test(spaced[from])) {
      this.#pending = /[aeio]/i.test(this.#pieces[0]) ? DOUBTFUL_BREAK : ''
    }
    if (!this.isEmpty && this.#pending !== '') this.#pieces.push(this.#pending)
    this.#pieces.push(spaced.slice(from, to))
    this.#pending = to < spaced.length ? ' ' : ''
    this.#joining = this.#initial = false
  }

  space(): void {
    if (!this.#joining) this.#pending = ' '
  }

  /** A printed line, column or page ends here. `breaksWord` is null where the markup does not say. */
  lineBreak(breaksWord: boolean | null): void {
    if (this.#joining) return
    const tail = this.#pieces.splice(-3).join('')
    const sign = breaksWord === false ? null : BREAK_SIGN.exec(tail.slice(-4))
    if (tail !== '') this.#pieces.push(sign ? tail.slice(0, -sign[0].length) : tail)
    if (sign && sign[0] === ' -') this.#pieces.push(sign[0])
    if (breaksWord || (sign && sign[0] !== ' -')) this.#pending = ''
    else this.#pending = breaksWord === null && /\p{L}$/u.test(tail.slice(-1)) ? DOUBTFUL_BREAK : ' '
    this.#joining = true
  }

  /** After a decorated initial, which may be a word or the start of one. */
  afterInitial(): void {
    if (this.#pieces.length === 1 && /^\p{L}$/u.test(this.#pieces[0])) this.#initial = true
  }

  take(): string {
    this.#initial = this.#joining = false
    return this.#pieces.splice(0).join('').trim()
  }
}
