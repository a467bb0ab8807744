import { WrongUse } from '../language/message.ts'
import { columnsIn, type Column } from './columns.ts'
import { csvHeader, csvRows, type Cell, type CsvOptions } from './csv.ts'

type FileColumn<Row> = Omit<Column<Row>, 'label'>

export interface TableFormat extends CsvOptions {
  format: 'csv' | 'json'
  cite?: boolean
  /** For CSV, in place of the usual ones. */
  columns?: readonly string[]
}

export function csvColumns<One extends Pick<Column<never>, 'only'> & { key: string }>(
  all: readonly One[],
  { cite, columns = [] }: Omit<TableFormat, 'format'>,
): One[] {
  const known = [...new Set([...columnsIn('json', all), ...columnsIn('csv', all)])]
  const chosen = columns.map((name) => {
    const column = known.find(({ key }) => key === name)
    if (!column)
      throw new WrongUse('noSuchField', { name, names: [...new Set(known.map(({ key }) => key))].join(', ') })
    return column
  })
  return [
    ...new Set([...(chosen.length > 0 ? chosen : columnsIn('csv', all)), ...(cite ? columnsIn('cite', all) : [])]),
  ]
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
  const own = csvColumns(columns, options)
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
