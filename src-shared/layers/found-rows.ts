// What a look-up has found, as lists of rows that can be intersected, counted and turned into pages.
import { rowsOf, type Postings } from './postings.ts'

/** Rising rows, among those of the same units as some postings. */
export interface FoundRows extends Pick<Postings, 'units' | 'bounds'> {
  rows: Uint32Array
}

/** The rows that have any of the keys, or any that passes a test, each once. */
export function rowsWithAny(postings: Postings, test: (key: string) => boolean = () => true): Uint32Array {
  const lists = postings.keys.flatMap((key, at) => (test(key) ? [rowsOf(postings, at)] : []))
  const [length, size] = [lists.reduce((sum, list) => sum + list.length, 0), postings.bounds.at(-1)!]
  const rows = new Uint32Array(length)
  let count = 0
  // Sorting costs more for each row than marking does for every row that there is.
  if (lists.length > 1 && 32 * length > size) {
    const marks = new Uint8Array(size)
    for (const list of lists) for (let at = 0; at < list.length; at++) marks[list[at]] = 1
    for (let row = 0; row < size; row++) if (marks[row] === 1) rows[count++] = row
    return rows.subarray(0, count)
  }
  lists.reduce((at, list) => (rows.set(list, at), at + list.length), 0)
  if (lists.length > 1) rows.sort()
  for (let at = 0; at < length; at++) if (at === 0 || rows[at] !== rows[count - 1]) rows[count++] = rows[at]
  return rows.subarray(0, count)
}

/** The rows that have one of `others` so many rows further on. With `isWanted` false, those that have none. */
export function rowsBefore(
  rows: Uint32Array,
  others: Uint32Array,
  distance: number,
  isWanted: boolean = true,
): Uint32Array {
  const kept = new Uint32Array(rows.length)
  let count = 0
  for (let at = 0, other = 0; at < rows.length; at++) {
    const sought = rows[at] + distance
    while (other < others.length && others[other] < sought) other++
    if ((other < others.length && others[other] === sought) === isWanted) kept[count++] = rows[at]
  }
  return kept.subarray(0, count)
}

export function countRows(found: readonly FoundRows[]): number {
  return found.reduce((sum, { rows }) => sum + rows.length, 0)
}

/** Visits some of the rows in reading order. Each is now counted within its unit, and `at` is its place in `file.rows`. */
export function visitRows<File extends FoundRows>(
  found: readonly File[],
  visit: (unit: number, row: number, file: File, at: number) => void,
  offset: number = 0,
  limit: number = Infinity,
): void {
  let before = 0
  for (const file of found) {
    const { units, bounds, rows } = file
    const end = Math.min(rows.length, offset + limit - before)
    for (let at = Math.max(0, offset - before), unit = 0; at < end; at++) {
      while (bounds[unit + 1] <= rows[at]) unit++
      visit(units[unit], rows[at] - bounds[unit], file, at)
    }
    before += rows.length
  }
}

export function rowsByUnit(found: readonly FoundRows[], offset?: number, limit?: number): Map<number, number[]> {
  const byUnit = new Map<number, number[]>()
  visitRows(found, (unit, row) => byUnit.get(unit)?.push(row) ?? byUnit.set(unit, [row]), offset, limit)
  return byUnit
}

/** The units that have any of the rows, in reading order. */
export function unitsWith(found: readonly FoundRows[]): number[] {
  return found.flatMap(({ units, bounds, rows }) => {
    let at = 0
    return [...units].filter((_, unit) => {
      const first = at
      while (at < rows.length && rows[at] < bounds[unit + 1]) at++
      return at > first
    })
  })
}
