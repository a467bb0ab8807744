import { grown } from '../numbers.ts'

export type Cell = string | number | boolean | null | undefined

export interface CsvOptions {
  /** As Italian Excel expects: a byte order mark, semicolons, decimal commas and CRLF. */
  excel?: boolean
}

// A spreadsheet may drop leading spaces before it looks for the sign of a formula.
export const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/
// Both separators, since a spreadsheet that splits at the other one must not find a formula after it.
const NEEDS_QUOTES = { plain: /[";,\t\r\n]/, excel: /[";\t\r\n]|,(?!\d)/ }

/** All of ASCII's that are not white space. Many programs end a cell at NUL, or drop it and find a formula behind it. */
const CONTROLS = /[^\t-\r -\uFFFF]/g

/** What an ASCII character asks of the cell that holds it, as bits. */
const [SEPARATOR, COMMA, QUOTE, CONTROL] = [1, 2, 4, 8]
const DEMANDS = new Uint8Array(0x80).fill(CONTROL, 0, 9).fill(CONTROL, 14, 0x20)
for (const character of ';\t\r\n') DEMANDS[character.charCodeAt(0)] = SEPARATOR
DEMANDS[0x2c] = COMMA
DEMANDS[0x22] = QUOTE

/** The bytes with which `FORMULA` can begin in UTF-8. */
const MAY_OPEN_FORMULA = new Uint8Array(0x100)
for (const byte of [9, 10, 11, 12, 13, 0x20, 0x2b, 0x2d, 0x3d, 0x40, 0xc2, 0xe1, 0xe2, 0xe3, 0xef])
  MAY_OPEN_FORMULA[byte] = 1

/** Room for a cell's quotes and what ends it. */
const SLACK = 8
const [encoder, decoder] = [new TextEncoder(), new TextDecoder('utf-8', { ignoreBOM: true })]

/**
 * Writes CSV straight into UTF-8, since a scan has millions of cells and no string is needed for any. Text that a
 * spreadsheet would run as a formula gets an apostrophe in front.
 */
export class CsvWriter {
  readonly #excel: boolean
  readonly #separator: number
  #bytes = new Uint8Array(1 << 12)
  #length = 0
  #cellStart = 0
  #demands = 0

  constructor({ excel = false }: CsvOptions = {}) {
    this.#excel = excel
    this.#separator = excel ? 0x3b : 0x2c
  }

  cell(cell: Cell): void {
    if (typeof cell === 'string') {
      this.text(cell)
      return this.endText()
    }
    if (typeof cell === 'number') {
      if (cell >= 0 && cell === (cell | 0)) this.count(cell)
      else this.text(this.#excel ? String(cell).replace('.', ',') : String(cell))
    } else this.text(cell === true ? 'true' : cell === false ? 'false' : '')
    this.#endCell()
  }

  /** Adds to a cell of text, which `endText` ends. */
  text(text: string): void {
    const bytes = this.#reserve(3 * text.length)
    let length = this.#length
    let demands = 0
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code < 0x80) {
        demands |= DEMANDS[code]
        bytes[length++] = code
      } else if (code < 0x800) {
        bytes[length++] = 0xc0 | (code >> 6)
        bytes[length++] = 0x80 | (code & 0x3f)
      } else if (code < 0xd800 || code > 0xdfff) {
        bytes[length++] = 0xe0 | (code >> 12)
        bytes[length++] = 0x80 | ((code >> 6) & 0x3f)
        bytes[length++] = 0x80 | (code & 0x3f)
      } else {
        const character = String.fromCodePoint(text.codePointAt(at)!)
        length += encoder.encodeInto(character, bytes.subarray(length)).written
        at += character.length - 1
      }
    }
    this.#length = length
    this.#demands |= demands
  }

  /** Adds an ASCII sign that needs no quotes. */
  sign(code: number): void {
    this.#reserve(1)[this.#length++] = code
  }

  /** Adds a whole number that is not negative. */
  count(count: number): void {
    if (count >= 10) this.count((count / 10) | 0)
    this.sign(0x30 + (count % 10))
  }

  endText(): void {
    const bytes = this.#bytes
    const start = this.#cellStart
    const demands = this.#demands
    const needsLook = demands & (this.#excel ? QUOTE | CONTROL | COMMA : QUOTE | CONTROL)
    if (needsLook || (this.#length > start && MAY_OPEN_FORMULA[bytes[start]])) this.#rewrite()
    else if (demands !== 0) {
      bytes.copyWithin(start + 1, start, this.#length)
      bytes[start] = bytes[this.#length + 1] = 0x22
      this.#length += 2
    }
    this.#endCell()
  }

  /** After a row's last cell, of which there must be one. */
  endRow(): void {
    this.#length--
    if (this.#excel) this.sign(0x0d)
    this.sign(0x0a)
    this.#cellStart = this.#length
  }

  /** The rows so far. The writer starts afresh. */
  take(): Uint8Array {
    const rows = this.#bytes.slice(0, this.#length)
    this.#length = this.#cellStart = 0
    return rows
  }

  takeText(): string {
    return decoder.decode(this.take())
  }

  /** The few cells whose bytes do not settle how they are written. */
  #rewrite(): void {
    let text = decoder.decode(this.#bytes.subarray(this.#cellStart, this.#length))
    if (this.#demands & CONTROL) text = text.replace(CONTROLS, '\uFFFD')
    if (FORMULA.test(text)) text = `'${text}`
    this.#length = this.#cellStart
    this.text(NEEDS_QUOTES[this.#excel ? 'excel' : 'plain'].test(text) ? `"${text.replaceAll('"', '""')}"` : text)
  }

  #endCell(): void {
    this.sign(this.#separator)
    this.#cellStart = this.#length
    this.#demands = 0
  }

  #reserve(more: number): Uint8Array {
    const needed = this.#length + more + SLACK
    return needed <= this.#bytes.length ? this.#bytes : (this.#bytes = grown(this.#bytes, 2 * needed))
  }
}
