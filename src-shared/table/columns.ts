import type { Phrase } from '../language/catalogue.ts'
import type { Cell } from './csv.ts'

/** `cite` is CSV that has been asked for citations. */
export type Medium = 'window' | 'csv' | 'json' | 'cite'

/** One list of these makes a table in the window, in CSV and in JSON. Files have its figures unrounded. */
export interface Column<Row> {
  /** The row's field, and the column's name in a file. */
  key: keyof Row & string
  label: Phrase
  /** `book` is set in the face of the texts. A `share` runs from 0 to 1, and is shown as a percentage. */
  kind?: 'book' | 'number' | 'share'
  /** Decimals in the window. */
  digits?: number
  /** Where it stands, if not everywhere. */
  only?: readonly Medium[]
  /** What stands for a list or an object, except in JSON. */
  cell?(row: Row): Cell
}

export function columnsIn<One extends Pick<Column<never>, 'only'>>(medium: Medium, columns: readonly One[]): One[] {
  return columns.filter(({ only }) => only?.includes(medium) ?? medium !== 'cite')
}
