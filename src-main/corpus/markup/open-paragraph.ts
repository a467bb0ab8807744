import { checkLines, countMatches } from '../limits.ts'
import { bareMark, isRaisedCall } from './note-calls.ts'
import { paragraphOf, type Paragraph } from './paragraph.ts'

/** The paragraph that is being read. It is kept in pieces, so that the last can be taken back. */
export class OpenParagraph {
  readonly #pieces: string[] = []
  readonly #paragraph = paragraphOf('')
  #raisedFrom: number | null = null
  #lineBreaks = 0
  /** Above 0 when three letters in four are in links. */
  #linkBalance = 0
  #owesSpace = false
  /** The line on which the first `#counted` pieces end. */
  #line = 0
  #counted = 0

  get isUntouched(): boolean {
    return this.#pieces.length === 0 && this.#paragraph.notes.length === 0
  }

  get endsRaised(): boolean {
    return this.#raisedFrom !== null
  }

  /** A place to look back to. */
  get position(): number {
    return this.#pieces.length
  }

  /** A `\n` is a line break. Raised text is left out if it proves to call to a note. */
  add(text: string, { isRaised = false, isLink = false } = {}): void {
    if (isRaised) this.#raisedFrom ??= this.position
    else this.#lower()
    if (text === '\n') checkLines(++this.#lineBreaks)
    if (!isRaised) this.#linkBalance += (isLink ? 1 : -3) * countMatches(text, /\p{L}/gu, 200)
    this.#pieces.push(this.#owesSpace && /^\p{L}/u.test(text) ? ` ${text}` : text)
    this.#owesSpace = false
  }

  /** It is set after the paragraph. */
  addNote(text: string): void {
    this.#paragraph.notes.push(text)
  }

  /** A verse's number, which is no part of its text. */
  addNumber(n: string, isOfNextLine: boolean): void {
    for (; this.#counted < this.position; this.#counted++)
      this.#line += this.#pieces[this.#counted].split('\n').length - 1
    ;(this.#paragraph.numbers ??= []).push([this.#line + Number(isOfNextLine), n])
  }

  markAsNote(): void {
    this.#paragraph.kind = 'note'
  }

  /** Null if there is more of it than a mark or a drop cap could be. */
  textSince(position: number): string | null {
    return this.position - position > 8 ? null : this.#pieces.slice(position).join('')
  }

  /** The end of what stands before a place, on its line. */
  lineBefore(position: number): string {
    const text = this.#pieces
      .slice(Math.max(0, position - 8), position)
      .join('')
      .slice(-80)
    return this.#pieces[position]?.startsWith('\n') ? '' : text.slice(text.lastIndexOf('\n') + 1).trimStart()
  }

  /** Forgets the text since a place, but for its line breaks. */
  takeBack(position: number): string {
    const text = this.#pieces.splice(position).join('')
    if (this.#raisedFrom !== null && this.#raisedFrom >= position) this.#raisedFrom = null
    if (text.includes('\n')) this.#pieces.push('\n')
    else this.#owesSpace = /\s/.test(text)
    return text
  }

  takeCall(position: number): void {
    const opensLine = this.lineBefore(position) === ''
    const mark = bareMark(this.takeBack(position))
    if (!opensLine) this.#paragraph.calls.push(...mark.split(',', 9))
    else if (position === 0) this.#paragraph.mark = mark
  }

  finish(): Paragraph {
    this.#lower()
    return Object.assign(this.#paragraph, { text: this.#pieces.join(''), isLink: this.#linkBalance > 0 })
  }

  #lower(): void {
    const from = this.#raisedFrom
    this.#raisedFrom = null
    if (from === null) return
    const raised = this.textSince(from) ?? ''
    if (isRaisedCall(raised, this.lineBefore(from) + (raised.startsWith(' ') ? ' ' : ''))) this.takeCall(from)
  }
}
