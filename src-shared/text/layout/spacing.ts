import { endsSentence, type Row } from './rows.ts'

/** In a single-spaced text, this many rows that each stand alone are a double-spaced passage. */
const SPACED_PASSAGE = 6
/** In rows: a catchword, a footer, a number and a header. */
const MOST_BETWEEN_PAGES = 4

/**
 * Sets `opens` on each row, and returns the rows that are not furniture or notes. A blank line after every verse is
 * spacing, and only a wider gap then parts the stanzas.
 */
export function findBlocks(text: string, all: readonly Row[]): Row[] {
  const rows: Row[] = []
  const interrupted: number[] = []
  for (let index = 0, before = -1; index < all.length; index++) {
    const row = all[index]
    if (row.kind === 'furniture' || row.kind === 'note') {
      row.opens = row.gap > 0
      continue
    }
    if (before >= 0 && before < index - 1) {
      row.gap = Math.max(all[before + 1].gap, row.gap)
      const furniture = all.slice(before + 1, index).filter((aside) => aside.kind === 'furniture' && !aside.minor)
      const endsPage = furniture.length > 0 || row.afterFormFeed
      if (endsPage && furniture.length <= MOST_BETWEEN_PAGES) interrupted.push(rows.length)
    }
    row.opens = row.gap > 0 || before < 0
    rows.push(row)
    before = index
  }

  const isSpaced = rows.filter((row) => row.gap > 0).length >= 0.85 * (rows.length - 1)
  if (isSpaced) joinSpaced(rows, 0, rows.length)
  else {
    for (let from = 0, to = 0; from < rows.length; from = ++to) {
      while (to < rows.length && standsAlone(rows, to)) to++
      if (to - from >= SPACED_PASSAGE) joinSpaced(rows, from, to)
    }
  }
  // The blank lines around a page's end are the printer's, so there only the sense can tell.
  for (const index of interrupted) rows[index].opens &&= endsSentence(text, rows[index - 1])
  return rows
}

function joinSpaced(rows: readonly Row[], from: number, to: number): void {
  const counts = new Map<number, number>()
  for (let index = from + 1; index < to; index++) counts.set(rows[index].gap, (counts.get(rows[index].gap) ?? 0) + 1)
  const usual = Math.min(...[...counts].filter(([, count]) => count >= (to - from - 1) / 5).map(([gap]) => gap))
  for (let index = from + 1; index < to; index++) rows[index].opens = rows[index].gap > usual
}

/** The only row of its block. */
export function standsAlone(rows: readonly Row[], index: number): boolean {
  return rows[index].opens && (rows[index + 1]?.opens ?? true)
}

/** The rows of these kinds, a list for each block that has any. */
export function blocksOf(rows: readonly Row[], ...kinds: Row['kind'][]): Row[][] {
  const blocks: Row[][] = []
  let opens = true
  for (const row of rows) {
    opens ||= row.opens
    if (!kinds.includes(row.kind)) continue
    if (opens) blocks.push([])
    blocks[blocks.length - 1].push(row)
    opens = false
  }
  return blocks
}
