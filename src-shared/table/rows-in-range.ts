export interface RowRange {
  sortBy: string | null
  descending: boolean
  offset: number
  limit: number
}

export interface Rows<Row> {
  rows: Row[]
  total: number
}

/** Made when it is first needed, since that takes a hundredth of a second. */
let alphabet: Intl.Collator | undefined

function keyOf(cell: unknown): string {
  if (Array.isArray(cell)) return cell.map(keyOf).join()
  return typeof cell === 'object' ? JSON.stringify(cell) : String(cell)
}

/** Sorts by a column and cuts out a page. Equal rows keep their order, and empty cells come last. */
export function rowsInRange<Row extends object>(all: readonly Row[], range: RowRange): Rows<Row> {
  const { sortBy, descending, offset, limit } = range
  const compare = (left: Row, right: Row): number => {
    const [a, b] = [left[sortBy as keyof Row] ?? null, right[sortBy as keyof Row] ?? null]
    if (a === null || b === null) return Number(a === null) - Number(b === null)
    const order =
      typeof a === 'number' && typeof b === 'number'
        ? a - b
        : (alphabet ??= new Intl.Collator('it', { numeric: true })).compare(keyOf(a), keyOf(b))
    return descending ? -order : order
  }
  return { rows: (sortBy === null ? all : all.toSorted(compare)).slice(offset, offset + limit), total: all.length }
}
