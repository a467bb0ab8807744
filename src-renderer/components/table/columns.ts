import { CITATION_COLUMN, CITED_COLUMNS } from '../../../src-shared/table/cited-columns.ts'
import { columnsIn, type Column as QueryColumn } from '../../../src-shared/table/columns.ts'
import { inLanguage } from '../../../src-shared/language/catalogue.ts'
import type { Cited } from '../../../src-shared/text/citing.ts'
import { language } from '../../language/catalogue.ts'
import { number, percent } from '../../language/numbers.ts'

export interface Column<Row> {
  /** The row's field. It is also the column's name in an export, which is the same in every language. */
  key: keyof Row & string
  label: string
  /** `number` is set to the right, and `book` in the face of the texts. */
  kind?: 'number' | 'book'
  /** A CSS grid track, such as `6em` or `2fr`. */
  width?: string
  /** Its cells have no order. */
  unsorted?: boolean
  format?(row: Row): string
  /** Where it gives one, the cell is set as a citation. */
  cited?(row: Row): Cited | null | undefined
  /** The fields that an export has in its place. */
  standsFor?: (keyof Row & string)[]
}

/** For rows that point at text. An export has their author, work and ref at its end. */
export function citationColumn<Row extends Cited>(...standsFor: (keyof Row & string)[]): Column<Row> {
  const label = inLanguage(CITATION_COLUMN.label, language())
  return { key: 'citation', label, width: 'minmax(11em, 2fr)', unsorted: true, cited: (row) => row, standsFor }
}

/** A query's columns, as the window shows them. `touches` has what is the view's own business, by key. */
export function shownColumns<Row>(
  columns: readonly QueryColumn<Row>[],
  touches: { [Key in keyof Row]?: Partial<Column<Row>> } = {},
): Column<Row>[] {
  return columnsIn('window', columns).map(({ key, label, kind, digits, cell }) => {
    function format(row: Row): string {
      const value = cell ? cell(row) : row[key]
      return typeof value === 'number' ? (kind === 'share' ? percent : number)(value, digits) : String(value ?? '')
    }
    return {
      key,
      label: inLanguage(label, language()),
      kind: kind === 'share' ? 'number' : kind,
      unsorted: cell !== undefined,
      format,
      ...(key === 'citation' && (citationColumn() as object)),
      ...touches[key],
    }
  })
}

/** A table as it is exported. */
export interface Sheet {
  columns: string[]
  rows: (string | number | boolean | null)[][]
}

export function cellText<Row>(row: Row, { key, format, cited }: Column<Row>): string {
  const value = row[key]
  const citation = cited?.(row)?.citation
  if (citation !== undefined) return citation
  return format ? format(row) : typeof value === 'number' ? number(value) : String(value ?? '')
}

/** The column's grid track. Words may be cut short, but a figure never is: its column widens to hold the `cells`. */
export function trackOf<Row>({ kind, width = 'minmax(5em, 1fr)' }: Column<Row>, cells: readonly string[]): string {
  if (kind !== 'number') return width
  const longest = Math.max(0, ...cells.map(({ length }) => length))
  return width.replace(/[\d.]+em/, (least) => `max(${least}, ${longest}ch)`)
}

/** Figures are exported as they are, unrounded. */
export function sheetOf<Row>(shown: readonly Column<Row>[], rows: readonly Row[]): Sheet {
  type Exported = [name: string, cell: (row: Row) => Sheet['rows'][0][0]]
  const field = (column: Column<Row>): Exported => [
    column.key,
    (row) => {
      const value = row[column.key] ?? null
      return value !== null && typeof value === 'object' ? cellText(row, column) : (value as string | number | null)
    },
  ]
  const plain = (key: string): Exported => field({ key, label: key } as Column<Row>)
  const citations = shown.flatMap(({ key, cited }): Exported[] => {
    if (key === 'citation') return CITED_COLUMNS.map((column) => plain(column.key))
    return cited ? [[`${key}_citation`, (row) => cited(row)?.citation ?? null]] : []
  })
  const columns = new Map([...shown.flatMap((column) => column.standsFor?.map(plain) ?? [field(column)]), ...citations])
  return { columns: [...columns.keys()], rows: rows.map((row) => [...columns.values()].map((cell) => cell(row))) }
}
