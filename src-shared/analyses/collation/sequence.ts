// Pairs the items of two lists without changing their order.

/** The places of two items. One that the other list lacks has null there. */
export type Pairing = [first: number | null, second: number | null]

/** Beyond this many cells the table is kept only near its diagonal. */
const MOST_CELLS = 1_000_000
const LEAST_BAND = 50

/** The pairs whose gains have the greatest sum, with every other item in its place between them. A gain of 0 is no pair. */
export function pairInOrder(
  firsts: number,
  seconds: number,
  gain: (first: number, second: number) => number,
): Pairing[] {
  const band = Math.max(LEAST_BAND, Math.floor(MOST_CELLS / (2 * firsts + 1)), Math.ceil(seconds / (firsts || 1)) + 1)
  const middle = (row: number): number => Math.round((row * seconds) / (firsts || 1))
  const [lowest, highest] = [-band, band].map(
    (reach) => (row: number) => Math.max(0, Math.min(seconds, middle(row) + reach)),
  )
  const best: Float64Array[] = []
  const at = (row: number, column: number): number => best[row]?.[column - lowest(row)] ?? -Infinity
  for (let row = 0; row <= firsts; row++) {
    best.push(new Float64Array(highest(row) - lowest(row) + 1))
    for (let column = lowest(row); row > 0 && column <= highest(row); column++) {
      const paired = column > 0 ? gain(row - 1, column - 1) : 0
      const skipped = Math.max(at(row - 1, column), at(row, column - 1))
      best[row][column - lowest(row)] = paired > 0 ? Math.max(skipped, at(row - 1, column - 1) + paired) : skipped
    }
  }
  const pairings: Pairing[] = []
  for (let [row, column] = [firsts, seconds]; row > 0 || column > 0;) {
    if (column > 0 && at(row, column) === at(row, column - 1)) pairings.push([null, --column])
    else if (at(row, column) === at(row - 1, column)) pairings.push([--row, null])
    else pairings.push([--row, --column])
  }
  return pairings.reverse()
}

/** Where as many items are left over on each side between two pairs, each has taken the other's place. */
export function withReplacements(pairings: readonly Pairing[]): Pairing[] {
  const all: Pairing[] = []
  for (let from = 0, to = 0; to <= pairings.length; to++) {
    if (pairings[to]?.includes(null)) continue
    const gap = pairings.slice(from, to)
    const [firsts, seconds] = [0, 1].map((side) => gap.flatMap((pairing) => pairing[side] ?? []))
    const replaced = firsts.length === seconds.length ? firsts.map((first, at): Pairing => [first, seconds[at]]) : gap
    for (const pairing of replaced) all.push(pairing)
    if (to < pairings.length) all.push(pairings[to])
    from = to + 1
  }
  return all
}
