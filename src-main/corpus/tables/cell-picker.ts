import { message, Refusal, type Message } from '../../../src-shared/language/message.ts'
import { PART_SIZE } from '../limits.ts'
import type { Cell, TableColumns, TableRows } from '../reading.ts'
import { findColumns, type Columns } from './columns.ts'
import { PoemRows } from './poem-rows.ts'
import { TableWorks } from './table-works.ts'

/** Picks the texts out of a table's rows, which may come a few at a time. */
export class CellPicker {
  readonly #chosen: TableColumns
  readonly #sheet: string | undefined
  #columns: Columns | undefined
  #header: string[] | undefined
  #works: TableWorks | undefined
  #poems: PoemRows | undefined
  readonly #waiting: { cell: Cell; row: readonly string[] }[] = []
  #title: string | undefined
  #rows = 0
  #textless = 0
  #firstTextless = 0

  /** `sheet` is as in `TableContext`. */
  constructor(chosen: TableColumns = {}, sheet?: string) {
    this.#chosen = chosen
    this.#sheet = sheet
  }

  /** The text column is known by its name, or because it scans. */
  get isSure(): boolean {
    return this.#columns?.isSure ?? false
  }

  /** `fields` names the columns so far, in a format that has no header row. The warnings come with the last rows. */
  pick(rows: string[][], isLast: boolean, fields?: string[]): TableRows {
    for (const row of this.#withoutHeader(rows, fields)) this.#add(row, this.#columns!)
    const ready = this.#waiting.splice(0, isLast ? Infinity : this.#endOfPoems())
    const titleBefore = this.#title
    for (const { row, cell } of ready) {
      this.#works?.add(row)
      this.#title = cell.title ?? this.#title
    }
    return {
      cells: ready.map(({ cell }) => cell),
      titleBefore,
      works: this.#works?.take(),
      warnings: isLast ? this.#warnings() : [],
    }
  }

  /** A poem waits for its last row, so that its rhymes are seen together, unless it would fill a part by itself. */
  #endOfPoems(): number {
    const waiting = this.#waiting
    const start = this.#poems?.joinsRows ? waiting.findLastIndex(({ cell }) => cell.opens === 'poem') : -1
    const length = waiting.slice(start).reduce((sum, { cell }) => sum + cell.text.length, 0)
    return start < 0 || length > PART_SIZE ? waiting.length : start
  }

  /** The first rows settle the columns. */
  #withoutHeader(rows: string[][], fields: string[] | undefined): string[][] {
    const known = this.#columns
    if (rows.length === 0) return rows
    if (!known) {
      const all = fields ? [fields, ...rows] : rows
      const columns = (this.#columns = findColumns(all, this.#chosen, fields !== undefined))
      const { samples, text, id, label } = columns
      this.#header = all[columns.from - 1]
      this.#works = new TableWorks(this.#header ?? [], text)
      const keepsRows = label >= 0 || text.length > 1 || this.#chosen.id !== undefined
      const context = { hasIds: id >= 0, keepsRows, sheet: this.#sheet }
      if (samples[text[0]]) this.#poems = new PoemRows(samples[text[0]], samples, context)
      return all.slice(columns.from)
    }
    if (fields && fields.length > known.width) {
      // The first record with an id or a label may come late.
      const text = known.text.map((column) => fields[column])
      const { id, label, width } = findColumns([fields], { ...this.#chosen, text }, true)
      this.#columns = { ...known, id, label, width }
    }
    return rows
  }

  #add(row: readonly string[], columns: Columns): void {
    const header = this.#header
    // Tables pasted end to end repeat their header.
    if (row.length === header?.length && row.every((cell, index) => cell === header[index])) return
    const number = ++this.#rows
    if (row.slice(columns.width).some((cell) => cell.trim() !== '')) {
      throw new Refusal('tooManyCells', { row: number })
    }
    const filled = (indexes: readonly number[]): string[] =>
      indexes.map((column) => row[column]?.trim() ?? '').filter((text) => text !== '')
    const text = filled(columns.text).join('\n\n')
    if (text === '') {
      if (this.#textless++ === 0) this.#firstTextless = number
      return this.#poems?.pass(row)
    }
    const passage = { id: row[columns.id]?.trim() || String(number), label: row[columns.label]?.trim() || null }
    const cell: Cell = { text, passage, ...this.#poems?.place(row, text) }
    if (columns.notes.length > 0) cell.notes = filled(columns.notes)
    this.#waiting.push({ cell, row })
  }

  #warnings(): Message[] {
    const warnings = this.#columns?.warning ? [this.#columns.warning] : []
    if (this.#textless > 0)
      warnings.push(message('textlessRows', { count: this.#textless, first: this.#firstTextless }))
    return warnings
  }
}
