import { stringify } from 'csv-stringify/sync'

export type Cell = string | number | boolean | null | undefined

export interface CsvOptions {
  /** As Italian Excel expects: a byte order mark, semicolons, decimal commas and CRLF. */
  excel?: boolean
}

// A spreadsheet may drop leading spaces before it looks for the sign of a formula.
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/

/** The first line of a file. */
export function csvHeader(columns: readonly string[], options: CsvOptions = {}): string {
  return (options.excel ? '\uFEFF' : '') + csvRows([columns], options)
}

/** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function csvRows(rows: readonly (readonly Cell[])[], { excel = false }: CsvOptions = {}): string {
  return stringify(
    rows.map((row) => row.map((cell) => cellText(cell, excel))),
    {
      delimiter: excel ? ';' : ',',
      record_delimiter: excel ? '\r\n' : '\n',
      // Both separators, since a spreadsheet that splits at the other one must not find a formula after it.
      quoted_match: /[;\t\r\n]|,(?!\d)/,
    },
  )
}

export function csvTable<Column extends string>(
  columns: readonly Column[],
  rows: readonly Readonly<Record<Column, Cell>>[],
  options: CsvOptions = {},
): string {
  const cells = rows.map((row) => columns.map((column) => row[column]))
  return csvHeader(columns, options) + csvRows(cells, options)
}

/** A cell as it was before it got its apostrophe. */
export function withoutFormulaGuard(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell
}

function cellText(cell: Cell, excel: boolean): string {
  if (typeof cell === 'string') return FORMULA.test(cell) ? `'${cell}` : cell
  if (typeof cell === 'number' && excel) return String(cell).replace('.', ',')
  return String(cell ?? '')
}
