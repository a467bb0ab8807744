import type { RowRange, Rows } from '../contract/table.ts'

const alphabet = new Intl.Collator('it', { numeric: true })

/** Sorts by a column and cuts out a page. Equal rows keep their order, and empty cells come last. */
export function rowsInRange<Row extends object>(all: readonly Row[], range: RowRange): Rows<Row> {
  const { sort, descending, offset, limit } = range
  const compare = (left: Row, right: Row): number => {
    const [a, b] = [left[sort as keyof Row] ?? null, right[sort as keyof Row] ?? null]
    if (a === null || b === null) return Number(a === null) - Number(b === null)
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : alphabet.compare(String(a), String(b))
    return descending ? -order : order
  }
  return { rows: (sort === null ? all : all.toSorted(compare)).slice(offset, offset + limit), total: all.length }
}
