import type { RowRange, Rows } from '../contract/table.ts'

const alphabet = new Intl.Collator('it', { numeric: true })

function keyOf(cell: unknown): string {
  if (Array.isArray(cell)) return cell.map(keyOf).join()
  return typeof cell === 'object' ? JSON.stringify(cell) : String(cell)
}

/** Sorts by a column and cuts out a page. Equal rows keep their order, and empty cells come last. */
export function rowsInRange<Row extends object>(all: readonly Row[], range: RowRange): Rows<Row> {
  const { sort, descending, offset, limit } = range
  const compare = (left: Row, right: Row): number => {
    const [a, b] = [left[sort as keyof Row] ?? null, right[sort as keyof Row] ?? null]
    if (a === null || b === null) return Number(a === null) - Number(b === null)
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : alphabet.compare(keyOf(a), keyOf(b))
    return descending ? -order : order
  }
  return { rows: (sort === null ? all : all.toSorted(compare)).slice(offset, offset + limit), total: all.length }
}
