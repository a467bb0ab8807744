// Running headers and footers with no number, which only their coming back gives away.
import { opensDivision } from './headings.ts'
import { distances, interrupts, LONGEST_SPREAD, SHORTEST_PAGE } from './page-numbers.ts'
import { repeatedDivisions } from './repeated-divisions.ts'
import { countWords, lettersOf, median, shareOf, startsInLowerCase, textOf, type Row } from './rows.ts'

const OPENS_NOTE = /^(?:[[(]\w+[\])]|\d+\.?) \p{Lu}\P{Lu}/u

type Test = (index: number) => boolean

/** Gives the rows that it has marked. `isAtEdge` tells the rows that are known to begin or end a page. */
export function markRunningHeaders(text: string, rows: readonly Row[], isAtEdge: Test): number[] {
  const places = new Map<string, number[]>()
  rows.forEach((row, index) => {
    if (row.kind !== null || row.syllables > 40) return
    const isApart =
      row.gap > 0 && rows[index + 1]?.gap > 0 && (rows[index - 1]?.gap === 0 || rows[index + 2]?.gap === 0)
    if (!(row.capitals || isApart || isAtEdge(index)) || ',;:!?'.includes(text[row.end - 1])) return
    const line = textOf(text, row)
    if ((startsInLowerCase(text, row) && !line.includes('www.')) || OPENS_NOTE.test(line)) return
    // "Canto 1" and "Canto 2" are different headings, though each opens a page.
    const key = lettersOf(line) + line.replace(/\D/g, '') + (row.capitals ? '^' : '')
    if (places.has(key)) places.get(key)?.push(index)
    else places.set(key, [index])
  })
  const divisions: number[] = []
  const found: number[] = []
  const keys: string[] = []
  for (const [key, indexes] of places) {
    if (opensDivision(textOf(text, rows[indexes[0]])) && /\s/.test(textOf(text, rows[indexes[0]]))) {
      for (const index of indexes) divisions.push(index)
      continue
    }
    const sign = signOfHeader(text, rows, indexes, isAtEdge)
    if (sign === null) continue
    if (sign === 'spacing') rows[indexes[0]].doubt = 'headerOrText'
    keys.push(key)
    // A header often repeats a title, which is the one that is not at the edge of its page, or else the first.
    const title = sign === 'place' ? indexes.find((index) => isTitle(text, rows, index, isAtEdge)) : undefined
    for (const index of indexes) if (index !== title) found.push(index)
  }
  for (const [key, [index, ...others]] of places) {
    const isLoneHeader = others.length === 0 && isAtEdge(index) && !opensDivision(textOf(text, rows[index]))
    if (isLoneHeader && keys.some((known) => isMisreading(key, known))) found.push(index)
  }
  const marked = found.concat(
    repeatedDivisions(
      text,
      rows,
      divisions.sort((a, b) => a - b),
      isAtEdge,
    ),
  )
  for (const index of marked) rows[index].kind = 'furniture'
  return marked
}

function isTitle(text: string, rows: readonly Row[], index: number, isAtEdge: Test): boolean {
  return !isAtEdge(index) && index > 0 && !interrupts(text, rows, index)
}

/** What shows that the rows, which have the same words, are a header; null if nothing does. */
function signOfHeader(
  text: string,
  rows: readonly Row[],
  indexes: readonly number[],
  isAtEdge: Test,
): 'place' | 'sense' | 'spacing' | null {
  const lengths = distances(indexes)
  const usual = median(lengths)
  const atEdge = indexes.filter(isAtEdge).length
  if (indexes.length < 2) return null
  if (atEdge >= Math.max(2, indexes.length * (usual < SHORTEST_PAGE ? 1 : 0.5)))
    return isRefrain(rows, indexes) ? null : 'place'
  if (indexes.length < 3 || usual < SHORTEST_PAGE || usual > LONGEST_SPREAD) return null
  if (shareOf(lengths, (length) => length < 0.7 * usual) > 0.2) return null
  if (text[rows[indexes[0]].end - 1] === '.' && !rows[indexes[0]].capitals) return null
  const isApart = shareOf(indexes, (index) => rows[index + 1]?.gap > 0) > 0.8
  const breaks = shareOf(indexes, (index) => interrupts(text, rows, index))
  // A speaker's name interrupts the sense too, but is one word, and stands close above the speech.
  if (isApart ? breaks >= 0.25 : breaks >= 0.5 && countWords(text, rows[indexes[0]]) > 2 && rows[indexes[0]].capitals)
    return 'sense'
  const isEven = shareOf(lengths, (length) => Math.abs(length - usual) <= 0.15 * usual) >= 0.8
  const isAboveText =
    shareOf(indexes, (index) => rows[index + 1]?.syllables > 5 && rows[index - 1]?.syllables > 5) > 0.7
  return isApart && isEven && isAboveText && indexes.length >= 5 && usual >= 2 * SHORTEST_PAGE ? 'spacing' : null
}

/** A verse that comes back may begin or end two pages by chance. It has its neighbours' length, and no space round it. */
function isRefrain(rows: readonly Row[], indexes: readonly number[]): boolean {
  const touches = (row: Row, other: Row | undefined, lower: Row | undefined): boolean =>
    other?.kind === null && lower?.gap === 0 && !lower.afterFormFeed && Math.abs(other.syllables - row.syllables) <= 1
  const isAmidVerses = (index: number): boolean =>
    touches(rows[index], rows[index - 1], rows[index]) || touches(rows[index], rows[index + 1], rows[index + 1])
  const isOnMostPages = indexes.length >= 3 && median(distances(indexes)) <= LONGEST_SPREAD
  return !rows[indexes[0]].capitals && !isOnMostPages && indexes.every(isAmidVerses)
}

/** A scanner reads the same header a little differently on each page. */
function isMisreading(key: string, known: string): boolean {
  if (known.length < 8 || Math.abs(key.length - known.length) > 2 || !key.endsWith('^')) return false
  let [head, tail] = [0, 0]
  while (head < key.length && key[head] === known[head]) head++
  while (tail < key.length - head && key.at(-1 - tail) === known.at(-1 - tail)) tail++
  return Math.max(key.length, known.length) - head - tail <= 2 && !/^[ivxl]*\^$/.test(key.slice(head))
}
