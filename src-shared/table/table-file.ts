import { columnsIn, type Column } from './columns.ts'
import { csvHeader, csvRows, type Cell, type CsvOptions } from './csv.ts'

type FileColumn<Row> = Omit<Column<Row>, 'label'>

export interface TableFormat extends CsvOptions {
  format: 'csv' | 'json'
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`
}

export function jsonRows<Row>(columns: readonly FileColumn<Row>[], rows: readonly Row[]): object[] {
  const keys = columnsIn('json', columns).map(({ key }) => key)
  return rows.map((row) => Object.fromEntries(keys.map((key) => [key, row[key] ?? null])))
}

/** A table's text, a few rows at a time. In JSON each row has a line, unless they are all given at once. */
export async function* tableText<Row>(
  columns: readonly FileColumn<Row>[],
  rows: readonly Row[] | AsyncIterable<readonly Row[]>,
  options: TableFormat,
): AsyncGenerator<string> {
  const isJson = options.format === 'json'
  if (isJson && Array.isArray(rows)) return yield jsonText(jsonRows(columns, rows))
  const own = columnsIn('csv', columns)
  const keys = own.map(({ key }) => key)
  // Held back, so that a query that fails at once prints nothing.
  let opening = isJson ? '[' : csvHeader(keys, options)
  let count = 0
  for await (const some of Symbol.asyncIterator in rows ? rows : [rows]) {
    const cells = (row: Row): Cell[] => own.map(({ key, cell }) => (cell ? cell(row) : (row[key] as Cell)))
    const line = (row: object): string => `${count++ > 0 ? ',' : ''}\n  ${JSON.stringify(row)}`
    yield opening + (isJson ? jsonRows(columns, some).map(line).join('') : csvRows(some.map(cells), options))
    opening = ''
  }
  yield opening + (isJson ? '\n]\n' : '')
}
