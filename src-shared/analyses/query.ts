import { WrongUse } from '../language/message.ts'
import type { Need } from '../layers/layer.ts'
import type { Column } from '../table/columns.ts'
import { rowsInRange, type Rows } from '../table/rows-in-range.ts'
import { csvColumns, tableText, type TableFormat } from '../table/table-file.ts'
import { choice, list, optional, text, toggle, whole, type Parameters, type Values } from './parameters.ts'
import type { Output, Run } from './run.ts'

/** What makes a query a command. */
export interface Help {
  summary: string
  description: string
  examples: readonly string[]
}

interface Basics<Of extends Parameters> {
  help?: Help
  parameters: Of
  /** The layers that it asks for. Its answers go stale when they do. */
  needs: readonly Need[]
  /** Throws `WrongUse` if the values do not go together. It runs before any file is read. */
  check?(values: Values<Of>): void
  /** A file that the command names twice is read once, as it would be its own best match. */
  readsFilesOnce?: boolean
}

/** A question about a selection. It gives an `answer` to the window, or `write`s a file, or both. */
export interface Query<Of extends Parameters = Parameters, Answer = unknown> extends Basics<Of> {
  answer?(run: Run, values: Values<Of>): Promise<Answer>
  write?(run: Run, values: Values<Of>, output: Output): Promise<void>
}

export function query<Of extends Parameters, Answer = never>(definition: Query<Of, Answer>): Query<Of, Answer> {
  return definition
}

export const excel = toggle({
  flag: '--excel',
  help: 'CSV for Italian Excel: a byte order mark, semicolons and decimal commas',
})

export function checkExcel({ format, excel, columns }: { format?: unknown; excel?: unknown; columns?: unknown }): void {
  if (Array.isArray(columns) && columns.length > 0 && format !== 'csv')
    throw new WrongUse('columnsAreForCsv', { format: String(format) })
  if (excel && format !== 'csv') throw new WrongUse('excelIsForCsv', { format: String(format) })
}

export const cite = toggle({ flag: '--cite', help: 'add author, work and ref at the end of CSV' })
export const columns = list(text(), { flag: '--columns <LIST>', help: 'the columns of CSV: any of the fields of JSON' })

export const FILE_PARAMETERS = {
  format: choice(['csv', 'json'], { flag: '--format <FORMAT>', help: 'the form of the table', default: 'csv' }),
  excel,
}

/** The window's: a table is shown a page at a time, and exported in the order in which it is shown. */
const PAGE_PARAMETERS = {
  sortBy: optional(text()),
  descending: toggle(),
  offset: whole(0, Infinity, { default: 0 }),
  limit: whole(1, 1000, { default: 1000 }),
}

type TableParameters = typeof FILE_PARAMETERS & typeof PAGE_PARAMETERS & { columns: typeof columns; cite: typeof cite }

interface Table<Of extends Parameters, Row> extends Basics<Of> {
  columns: readonly Column<Row>[] | ((values: Values<Of>) => readonly Column<Row>[])
  /** All at once, or a few at a time where they are too many to hold. Fields that are no column reach only the window. */
  rows(run: Run, values: Values<Of>): Promise<readonly Row[]> | AsyncIterable<readonly Row[]>
  /** The names of further columns, which only the rows can tell. */
  ownColumns?(rows: readonly Row[]): string[]
  /** For JSON that is more than the rows. */
  json?(run: Run, values: Values<Of>, output: Output): Promise<void>
}

/** A page's tables, and the same again in another order. */
const TABLES_KEPT = 8

/** A query whose result is a table. That gives it pages, sorting, CSV and JSON. */
export function table<Of extends Parameters, Row extends object>(
  definition: Table<Of, Row>,
): Query<Of & TableParameters, Rows<Row>> {
  const { rows, json, ownColumns } = definition
  const columnsFor = (values: Values<Of>): readonly Column<Row>[] =>
    typeof definition.columns === 'function' ? definition.columns(values) : definition.columns
  const id = ++tables
  // The window asks every table for citations. Only one that points at text offers them as a flag.
  const isCited = typeof definition.columns !== 'function' && definition.columns.some(({ key }) => key === 'ref')
  type All = Values<Of> & Values<TableParameters>

  function sorted(run: Run, all: All): Promise<readonly Row[]> {
    const { format, excel, columns, cite, sortBy, descending, offset, limit, ...own } = all
    const whole = (): Promise<readonly Row[]> =>
      run.keep('table', [id, own], () => gathered(rows(run, all)), TABLES_KEPT)
    const range = { sortBy, descending, offset: 0, limit: Infinity }
    if (sortBy === null) return whole()
    return run.keep('table', [id, own, range], async () => rowsInRange(await whole(), range).rows, TABLES_KEPT)
  }

  return {
    ...definition,
    parameters: {
      ...definition.parameters,
      ...FILE_PARAMETERS,
      columns,
      cite: isCited ? cite : toggle(),
      ...PAGE_PARAMETERS,
    },
    check(values) {
      checkExcel(values)
      definition.check?.(values as All)
      if (!ownColumns) csvColumns(columnsFor(values as All), values as All)
    },
    answer: async (run, values) => rowsInRange(await sorted(run, values as All), { ...(values as All), sortBy: null }),
    async write(run, values, output) {
      const all = values as All & TableFormat
      if (json && all.format === 'json') return json(run, all, output)
      const found = await (all.sortBy === null ? rows(run, all) : sorted(run, all))
      const own = (ownColumns?.(found as Row[]) ?? []).map((key) => ({ key: key as keyof Row & string }))
      for await (const piece of tableText([...columnsFor(all), ...own], found, all)) {
        await output.write(piece)
      }
    },
  }
}

let tables = 0

export async function gathered<Row>(
  rows: Promise<readonly Row[]> | AsyncIterable<readonly Row[]>,
): Promise<readonly Row[]> {
  if (!(Symbol.asyncIterator in rows)) return rows
  const pieces: (readonly Row[])[] = []
  for await (const some of rows) pieces.push(some)
  return pieces.flat()
}
