import { message, Refusal, type Message } from '../../../src-shared/language/message.ts'
import type { TableFormat } from '../formats.ts'
import { countMatches, inMegabytes, LIMITS } from '../limits.ts'
import type { TableColumns, TableRows } from '../reading.ts'
import { findColumns, type Columns } from './columns.ts'
import { DelimitedParser } from './delimited.ts'
import { JsonLinesParser } from './json-lines.ts'
import { LINE_END, type RowParser } from './row-parser.ts'
import { TableWorks } from './table-works.ts'

/** Picks the passages out of a table's text, which may come in stretches that are cut anywhere. */
export class TableReader {
  readonly #parser: RowParser
  readonly #chosen: TableColumns
  #columns: Columns | undefined
  #header: string[] | undefined
  #works: TableWorks | undefined
  /** The start of a row that a later stretch ends. */
  #waiting = ''
  /** A long row's end is sought again only when its text has doubled, which keeps the time linear. */
  #sought = 0
  #lines = 0
  #rows = 0
  #textless = 0
  #firstTextless = 0

  constructor(format: TableFormat, chosen: TableColumns = {}) {
    this.#parser = format === 'jsonl' ? new JsonLinesParser() : new DelimitedParser(format === 'tsv', chosen)
    this.#chosen = chosen
  }

  /** The rows that this stretch completes. The warnings come with the last. */
  read(stretch: string, isLast: boolean): TableRows {
    const text = this.#takeWholeRows(stretch, isLast)
    const found: TableRows = { passages: [], texts: [], warnings: [] }
    const rows = text === '' ? [] : this.#withoutHeader(this.#parser.parse(text, this.#lines))
    for (const row of rows) this.#add(row, this.#columns!, found)
    found.works = this.#works?.take()
    if (isLast) return { ...found, warnings: this.#warnings() }
    this.#lines += countMatches(text, new RegExp(LINE_END, 'g'), Infinity)
    return found
  }

  #takeWholeRows(stretch: string, isLast: boolean): string {
    const text = this.#waiting + stretch
    const isOverLimit = text.length > LIMITS.rowCharacters
    let end = isLast ? text.length : 0
    if (!isLast && (text.length >= 2 * this.#sought || isOverLimit)) {
      end = this.#parser.endOfRows(text)
      this.#sought = end > 0 ? 0 : text.length
    }
    if (end === 0 && isOverLimit) {
      throw new Refusal('tooLongRow', { line: this.#lines + 1, limit: inMegabytes(LIMITS.rowCharacters) })
    }
    this.#waiting = text.slice(end)
    return text.slice(0, end)
  }

  /** The first rows settle the columns. */
  #withoutHeader(rows: string[][]): string[][] {
    const { fields } = this.#parser
    const known = this.#columns
    if (rows.length === 0) return rows
    if (!known) {
      const all = fields ? [fields, ...rows] : rows
      this.#columns = findColumns(all, this.#chosen, fields !== undefined)
      this.#header = all[this.#columns.from - 1]
      this.#works = new TableWorks(this.#header ?? [], this.#columns.text)
      return all.slice(this.#columns.from)
    }
    if (fields && fields.length > known.width) {
      // The first record with an id or a label may come late.
      const text = known.text.map((column) => fields[column])
      this.#columns = { ...findColumns([fields], { ...this.#chosen, text }, true), warning: known.warning }
    }
    return rows
  }

  #add(row: readonly string[], columns: Columns, found: TableRows): void {
    const header = this.#header
    // Tables pasted end to end repeat their header.
    if (row.length === header?.length && row.every((cell, index) => cell === header[index])) return
    const number = ++this.#rows
    if (row.slice(columns.width).some((cell) => cell.trim() !== '')) {
      throw new Refusal('tooManyCells', { row: number })
    }
    const texts = columns.text.map((column) => row[column]?.trim() ?? '').filter((text) => text !== '')
    if (texts.length === 0) {
      if (this.#textless++ === 0) this.#firstTextless = number
      return
    }
    found.passages.push({ id: row[columns.id]?.trim() || String(number), label: row[columns.label]?.trim() || null })
    this.#works?.add(row)
    found.texts.push(texts.join('\n\n'))
  }

  #warnings(): Message[] {
    const warnings = this.#columns?.warning ? [this.#columns.warning] : []
    if (this.#textless > 0)
      warnings.push(message('textlessRows', { count: this.#textless, first: this.#firstTextless }))
    return warnings
  }
}
