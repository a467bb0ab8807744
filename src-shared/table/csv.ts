import { CsvWriter, FORMULA, type Cell, type CsvOptions } from './csv-writer.ts'

export type { Cell, CsvOptions }

/** The first line of a file. */
export function csvHeader(columns: readonly string[], options: CsvOptions = {}): string {
  return (options.excel ? '\uFEFF' : '') + csvRows([columns], options)
}

/** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function csvRows(rows: readonly (readonly Cell[])[], options: CsvOptions = {}): string {
  const writer = new CsvWriter(options)
  for (const row of rows) {
    for (const cell of row.length > 0 ? row : ['']) writer.cell(cell)
    writer.endRow()
  }
  return writer.takeText()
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
