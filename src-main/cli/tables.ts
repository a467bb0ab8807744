import { Option } from 'commander'
import { csvTable, type Cell } from '../../src-shared/table/csv.ts'
import { UsageError } from './exit.ts'

export interface TableFlags {
  format: 'csv' | 'json'
  excel?: boolean
}

export function tableOptions(): Option[] {
  return [
    new Option('--format <FORMAT>', 'the form of the table').choices(['csv', 'json']).default('csv'),
    excelOption(),
  ]
}

export function excelOption(): Option {
  return new Option('--excel', 'CSV for Italian Excel: a byte order mark, semicolons and decimal commas')
}

export function checkExcel({ format, excel }: { format?: string; excel?: boolean }): void {
  if (excel && format !== 'csv') throw new UsageError(`--excel is for --format csv, not ${format}`)
}

export function formatTable<Column extends string>(
  columns: readonly Column[],
  rows: readonly Readonly<Record<Column, Cell>>[],
  { format, excel }: TableFlags,
): string {
  return format === 'json' ? formatJson(rows) : csvTable(columns, rows, { excel })
}

export function formatJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`
}
