import { romanValue } from '../numerals.ts'
import { numeralOf, opensDivision } from './headings.ts'
import { endsSentence, median, shareOf, startsInLowerCase, textOf, type Row } from './rows.ts'

const PAGE_NUMBER =
  /^(?:[-–—] ?\d{1,4} ?[-–—]|\[?(?:p|pg|pag|page|pagina)\.? ?\d{1,4}(?: ?(?:di|of|\/) ?\d{1,4})?\]?|\d{1,4} ?(?:\/|di|of) ?\d{1,4}|\{\d{1,4}\})$/i
/** In rows. Names of speakers come round sooner than this. */
export const SHORTEST_PAGE = 12
/** In rows: two facing pages. */
export const LONGEST_SPREAD = 150

/** Marks page numbers, other lone numbers that count no section, and ornaments. Gives the rows that number pages. */
export function markPageNumbers(text: string, rows: readonly Row[]): Set<number> {
  const pages = new Set<number>()
  let numbers: number[] = []
  const prelims: number[] = []
  rows.forEach((row, index) => {
    if (row.kind !== null || row.syllables > 6) return
    const line = textOf(text, row)
    if (PAGE_NUMBER.test(line)) pages.add(index)
    else if (/^[ivxl]+$/.test(line) && romanValue(line.toUpperCase()) && isAtFormFeed(rows, index)) prelims.push(index)
    else if (row.syllables > 0) return
    else if (numeralOf(line)?.roman === false) numbers.push(index)
    else if (!/\p{L}/u.test(line)) Object.assign(row, { kind: 'furniture', minor: true })
  })
  const valueAt = (index: number | undefined): number =>
    index === undefined ? NaN : (numeralOf(textOf(text, rows[index]))?.value ?? 0)
  const isYear = (index: number, n: number): boolean =>
    valueAt(index) >= 1450 && valueAt(index) <= 2100 && !(Math.abs(valueAt(index) - valueAt(numbers[n - 1])) <= 10)
  const years = new Set(
    numbers.filter((index, n) => isYear(index, n) && valueAt(numbers[n + 1]) !== valueAt(index) + 1),
  )
  for (const index of years) Object.assign(rows[index], { kind: 'furniture', minor: true })
  numbers = numbers.filter((index) => !years.has(index))

  for (const index of prelims.concat(followingFormFeeds(rows, numbers, valueAt))) pages.add(index)
  numbers = numbers.filter((index) => !pages.has(index))
  if (!numberSections(text, rows, numbers, valueAt)) {
    // Numbers that come oftener than pages do count verses.
    const arePages = numbers.length < 2 || median(distances(numbers)) >= SHORTEST_PAGE
    for (const index of numbers) {
      rows[index].kind = 'furniture'
      if (arePages) pages.add(index)
    }
  }
  for (const index of pages) rows[index].kind = 'furniture'
  return pages
}

export function distances(indexes: readonly number[]): number[] {
  return indexes.slice(1).map((index, n) => index - indexes[n])
}

function isAtFormFeed(rows: readonly Row[], index: number): boolean {
  return rows[index].afterFormFeed || rows[index + 1]?.afterFormFeed === true
}

/** The numbers that keep step with the form feeds, among those of stanzas or verses. */
function followingFormFeeds(
  rows: readonly Row[],
  numbers: readonly number[],
  valueAt: (at: number) => number,
): number[] {
  const byOffset = new Map<number, number[]>()
  let [page, done] = [0, 0]
  for (const index of numbers) {
    for (; done <= index; done++) page += Number(rows[done].afterFormFeed)
    const isAtFoot = isAtFormFeed(rows, index + 1 < rows.length ? index + 1 : index) || index >= rows.length - 2
    if (!isAtFoot && !isAtFormFeed(rows, index) && !rows[index - 1]?.afterFormFeed) continue
    const offset = valueAt(index) - page
    byOffset.set(offset, [...(byOffset.get(offset) ?? []), index])
  }
  const found = [...byOffset.values()].filter(({ length }) => length >= Math.max(2, Math.min(3, page / 2))).flat()
  // With a poem to a page, the numbers at the top may be the poems'.
  const isAtTop = (index: number): boolean => rows[index].afterFormFeed || rows[index - 1]?.afterFormFeed === true
  return numbers.length - found.length <= 1 && shareOf(found, isAtTop) > 0.5 ? [] : found
}

/** Whether the row falls in the middle of a sentence, as only a page's furniture does. */
export function interrupts(text: string, rows: readonly Row[], index: number): boolean {
  const isAside = (row: Row | undefined): boolean => row?.kind === 'furniture' || row?.kind === 'note'
  let [above, below] = [index - 1, index + 1]
  while (index - above < SHORTEST_PAGE && isAside(rows[above])) above--
  while (below - index < 3 && isAside(rows[below])) below++
  const [before, after] = [rows[above], rows[below]]
  if (!before || !after || isAside(before) || before.syllables < 5 || (before.capitals && !after.capitals)) return false
  if (opensDivision(textOf(text, before))) return false
  return startsInLowerCase(text, after) || !endsSentence(text, before)
}

/** Whether lone numbers count poems or stanzas. Otherwise they count pages or verses. */
function numberSections(
  text: string,
  rows: readonly Row[],
  numbers: readonly number[],
  valueAt: (at: number) => number,
): boolean {
  if (numbers.length === 0 || numbers.at(-1) === rows.length - 1) return false
  const values = numbers.map(valueAt)
  const inOrder = values.filter((value, n) => n === 0 || value === values[n - 1] + 1 || value === 1).length
  const lengths = distances(numbers)
  const breaks = numbers.filter((index) => interrupts(text, rows, index)).length
  const before = rows[numbers[0] - 1]
  const leads = numbers[0] <= 2 || before.kind !== null || before.capitals || opensDivision(textOf(text, before))
  // Stanzas are shorter than any page, and a sentence may well run on from one to the next.
  if (lengths.length > 0 && median(lengths) <= SHORTEST_PAGE) return inOrder >= 0.8 * numbers.length
  if (numbers.some((index) => isAtFormFeed(rows, index)) && !leads) return false
  return breaks <= numbers.length / 8 && (leads || (numbers.length >= 3 && values[0] === 1))
}
