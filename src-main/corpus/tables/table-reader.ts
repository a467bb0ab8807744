import { Refusal } from '../../../src-shared/language/message.ts'
import type { TableFormat } from '../formats.ts'
import { countMatches, inMegabytes, LIMITS } from '../limits.ts'
import type { TableColumns, TableRows } from '../reading.ts'
import { CellPicker } from './cell-picker.ts'
import { DelimitedParser } from './delimited.ts'
import { JsonLinesParser } from './json-lines.ts'
import { LINE_END, type RowParser } from './row-parser.ts'

/** Reads a table's text, which may come in stretches that are cut anywhere. */
export class TableReader {
  readonly #parser: RowParser
  readonly #picker: CellPicker
  /** The start of a row that a later stretch ends, and its size in UTF-8. */
  #waiting = ''
  #waitingBytes = 0
  /** A long row's end is sought again only when its text has doubled, which keeps the time linear. */
  #sought = 0
  #lines = 0

  constructor(format: TableFormat, chosen: TableColumns = {}) {
    this.#parser = format === 'jsonl' ? new JsonLinesParser() : new DelimitedParser(format === 'tsv', chosen)
    this.#picker = new CellPicker(chosen)
  }

  /** The rows that this stretch completes. The warnings come with the last. */
  read(stretch: string, isLast: boolean): TableRows {
    const text = this.#takeWholeRows(stretch, isLast)
    const rows = text === '' ? [] : this.#parser.parse(text, this.#lines)
    if (!isLast) this.#lines += countMatches(text, new RegExp(LINE_END, 'g'), Infinity)
    return this.#picker.pick(rows, isLast, this.#parser.fields)
  }

  #takeWholeRows(stretch: string, isLast: boolean): string {
    const text = this.#waiting + stretch
    const bytes = this.#waitingBytes + Buffer.byteLength(stretch)
    const isOverLimit = bytes > LIMITS.rowBytes
    if (isOverLimit) this.#checkFirstRow(text, stretch)
    let end = isLast ? text.length : 0
    if (!isLast && (text.length >= 2 * this.#sought || isOverLimit)) {
      end = this.#parser.endOfRows(text)
      this.#sought = end > 0 ? 0 : text.length
    }
    this.#waiting = text.slice(end)
    this.#waitingBytes = end === 0 ? bytes : Buffer.byteLength(this.#waiting)
    return text.slice(0, end)
  }

  /** It must end within the limit, however much of it has come. */
  #checkFirstRow(text: string, stretch: string): void {
    const room = new Uint8Array(Math.max(0, LIMITS.rowBytes + 1 - this.#waitingBytes))
    const allowed = this.#waiting.length + new TextEncoder().encodeInto(stretch, room).read
    if (this.#parser.endOfRows(text.slice(0, allowed), true) === 0) {
      throw new Refusal('tooLongRow', { line: this.#lines + 1, limit: inMegabytes(LIMITS.rowBytes) })
    }
  }
}
