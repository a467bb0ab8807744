/**
 * The one-to-one matching of rows to columns with the greatest sum, by the Hungarian method. Gives each row its column,
 * or -1 where the columns are too few.
 */
export function bestMatching(gains: readonly (readonly number[])[]): number[] {
  const [rows, columns] = [gains.length, gains[0]?.length ?? 0]
  if (rows > columns) return holdersOf(columns, rows, (column, row) => -gains[row][column])
  const holders = holdersOf(rows, columns, (row, column) => -gains[row][column])
  return gains.map((_, row) => holders.indexOf(row))
}

/** The row that holds each column at least cost, or -1. There must be no more rows than columns. */
function holdersOf(rows: number, columns: number, cost: (row: number, column: number) => number): number[] {
  // One more column, the last, is where each new row starts its search for a free one.
  const holders = new Array<number>(columns + 1).fill(-1)
  const [rowPrices, columnPrices] = [new Float64Array(rows), new Float64Array(columns + 1)]
  for (let row = 0; row < rows; row++) {
    const slack = new Float64Array(columns).fill(Infinity)
    const [cameFrom, reached] = [new Int32Array(columns), new Uint8Array(columns + 1)]
    let column = columns
    holders[column] = row
    while (holders[column] >= 0) {
      reached[column] = 1
      let next = -1
      for (let other = 0; other < columns; other++) {
        if (reached[other]) continue
        const reduced = cost(holders[column], other) - rowPrices[holders[column]] - columnPrices[other]
        if (reduced < slack[other]) [slack[other], cameFrom[other]] = [reduced, column]
        if (next < 0 || slack[other] < slack[next]) next = other
      }
      const step = slack[next]
      for (let other = 0; other <= columns; other++) {
        if (reached[other]) {
          rowPrices[holders[other]] += step
          columnPrices[other] -= step
        } else slack[other] -= step
      }
      column = next
    }
    for (; column !== columns; column = cameFrom[column]) holders[column] = holders[cameFrom[column]]
  }
  return holders.slice(0, columns)
}
