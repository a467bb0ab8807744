import { numeralOf, opensDivision } from './headings.ts'
import { endsSentence, median, startsInLowerCase, textOf, type Row } from './rows.ts'

const GUTENBERG_START = /^\*{3} ?START OF (?:TH(?:E|IS) )?PROJECT GUTENBERG|^\*END\*? ?THE SMALL PRINT/i
const GUTENBERG_END = /^\*{3} ?END OF (?:TH(?:E|IS) )?PROJECT GUTENBERG|^End of (?:th(?:e|is) )?Project Gutenberg/i
const GUTENBERG_CREDIT = /^(?:Produced by|E-?text prepared by|This e-?(?:text|book) was)/i
const PAGE_NUMBER =
  /^(?:[-–—] ?\d{1,4} ?[-–—]|\[?(?:p|pg|pag|page|pagina)\.? ?\d{1,4}(?: ?(?:di|of|\/) ?\d{1,4})?\]?|\d{1,4} ?\/ ?\d{1,4})$/i
const LEADS_TO_PAGE = /(?:[.·] ?){5}\s*\d{1,4}$/
/** In rows. Names of speakers come round sooner than this. */
const SHORTEST_PAGE = 12
/** In rows: two facing pages. */
const LONGEST_SPREAD = 150

/** Marks what the printer added: a licence, a table of contents, ornaments, page numbers and running headers. */
export function markFurniture(text: string, rows: readonly Row[]): void {
  markGutenberg(text, rows)
  markContents(text, rows)
  const numbers: number[] = []
  const pageEnds: number[] = []
  rows.forEach((row, index) => {
    if (row.afterFormFeed) pageEnds.push(index - 1, index)
    if (row.kind !== null || row.syllables > 6) return
    const line = textOf(text, row)
    if (PAGE_NUMBER.test(line)) {
      row.kind = 'furniture'
      pageEnds.push(index - 1, index + 1)
    } else if (row.syllables > 0) return
    else if (numeralOf(line)?.roman === false) numbers.push(index)
    else if (!/\p{L}/u.test(line)) {
      row.kind = 'furniture'
      row.minor = true
    }
  })
  if (!numberSections(text, rows, numbers)) {
    for (const index of numbers) {
      rows[index].kind = 'furniture'
      pageEnds.push(index - 1, index + 1)
    }
  }
  markRunningHeaders(text, rows, new Set(pageEnds))
}

function markGutenberg(text: string, rows: readonly Row[]): void {
  const matches = (pattern: RegExp) => (row: Row) =>
    (text[row.start] === '*' || text.startsWith('End of', row.start)) && pattern.test(textOf(text, row))
  const start = rows.findIndex(matches(GUTENBERG_START))
  const end = rows.findIndex(matches(GUTENBERG_END))
  let first = start + 1
  if (start >= 0) {
    // The notice may wrap, and the transcribers' credit follows it.
    if (!textOf(text, rows[start]).endsWith('*') && rows[first] && textOf(text, rows[first]).endsWith('*')) first++
    if (rows[first] && GUTENBERG_CREDIT.test(textOf(text, rows[first]))) {
      const limit = first + 6
      do first++
      while (first < limit && rows[first]?.gap === 0)
    }
  }
  // Where several books are joined, a licence runs from one's end to the next one's start.
  let inLicence = false
  for (let index = 0; (start >= 0 || end >= 0) && index < rows.length; index++) {
    inLicence ||= matches(GUTENBERG_END)(rows[index])
    if (index < first || inLicence) rows[index].kind = 'furniture'
    if (matches(GUTENBERG_START)(rows[index])) inLicence = false
  }
}

/** One such row alone may be a numbered verse with a lacuna. */
function markContents(text: string, rows: readonly Row[]): void {
  let before: Row | null = null
  for (const row of rows) {
    const last = text[row.end - 1]
    const isEntry =
      last >= '0' && last <= '9' && LEADS_TO_PAGE.test(text.slice(Math.max(row.start, row.end - 30), row.end))
    if (isEntry && before) before.kind = row.kind = 'furniture'
    before = isEntry ? row : null
  }
}

/** Whether the row falls in the middle of a sentence, as only a page's furniture does. */
function interrupts(text: string, rows: readonly Row[], index: number): boolean {
  const [before, after] = [rows[index - 1], rows[index + 1]]
  if (!before || !after || before.syllables < 5 || (before.capitals && !after.capitals)) return false
  if (opensDivision(textOf(text, before))) return false
  return startsInLowerCase(text, after) || !endsSentence(text, before)
}

/** Whether lone numbers count poems or stanzas. Otherwise they count pages or verses. */
function numberSections(text: string, rows: readonly Row[], numbers: readonly number[]): boolean {
  if (numbers.length === 0 || numbers.at(-1) === rows.length - 1) return false
  const values = numbers.map((index) => numeralOf(textOf(text, rows[index]))?.value ?? 0)
  const inOrder = values.filter((value, n) => n === 0 || value === values[n - 1] + 1 || value === 1).length
  const lengths = numbers.slice(1).map((index, n) => index - numbers[n])
  const breaks = numbers.filter((index) => interrupts(text, rows, index)).length
  const before = rows[numbers[0] - 1]
  const leads = numbers[0] <= 2 || before.kind !== null || before.capitals || opensDivision(textOf(text, before))
  if (numbers.some((index) => rows[index].afterFormFeed || rows[index + 1].afterFormFeed) && !leads) return false
  // Stanzas are shorter than any page, and a sentence may well run on from one to the next.
  if (lengths.length > 0 && median(lengths) <= SHORTEST_PAGE) return inOrder >= 0.8 * numbers.length
  return breaks <= numbers.length / 8 && (leads || (numbers.length >= 3 && values[0] === 1))
}

function markRunningHeaders(text: string, rows: readonly Row[], pageEnds: ReadonlySet<number>): void {
  const places = new Map<string, number[]>()
  const isDigit = (at: number): boolean => text[at] >= '0' && text[at] <= '9'
  rows.forEach((row, index) => {
    if (row.kind !== null || row.syllables > 30) return
    const isApart =
      row.gap > 0 && rows[index + 1]?.gap > 0 && (rows[index - 1]?.gap === 0 || rows[index + 2]?.gap === 0)
    if (!(row.capitals || isApart || pageEnds.has(index) || isDigit(row.start) || isDigit(row.end - 1))) return
    const words = textOf(text, row).replace(/^[\d\s]+|[\d\s]+$/g, '')
    if (words === '' || /[,;:!?]$/.test(words) || startsInLowerCase(text, row)) return
    const known = places.get(words)
    if (known) known.push(index)
    else places.set(words, [index])
  })
  for (const [words, indexes] of places) {
    if (!isRunningHeader(text, rows, indexes, pageEnds)) continue
    // A header often repeats the heading, whose first appearance is the real one.
    const keepsFirst =
      textOf(text, rows[indexes[0]]) === words && opensDivision(words) && !interrupts(text, rows, indexes[0])
    for (const index of indexes.slice(keepsFirst ? 1 : 0)) {
      const line = textOf(text, rows[index])
      // "Canto 1" and "Canto 2" are different headings, though each opens a page.
      if (line === words || !opensDivision(line) || /\s\s|\t/.test(line)) rows[index].kind = 'furniture'
    }
  }
}

/** `indexes` are the rows that have the same words. */
function isRunningHeader(
  text: string,
  rows: readonly Row[],
  indexes: readonly number[],
  pageEnds: ReadonlySet<number>,
): boolean {
  const share = (test: (index: number) => boolean): number => indexes.filter(test).length / indexes.length
  if (indexes.length < 2) return false
  const lengths = indexes.slice(1).map((index, n) => index - indexes[n])
  const usual = median(lengths)
  if (usual < SHORTEST_PAGE) return false
  if (indexes.filter((index) => pageEnds.has(index)).length >= Math.max(2, indexes.length / 2)) return true
  if (usual > LONGEST_SPREAD || lengths.filter((length) => length < 0.7 * usual).length > lengths.length / 5)
    return false
  const breaks = share((index) => interrupts(text, rows, index))
  const lines = indexes.map((index) => textOf(text, rows[index]))
  if (new Set(lines).size === lines.length) {
    // Each has its page's number. A refrain may have a verse number, but it does not stand apart.
    const isApart = share((index) => rows[index].capitals || rows[index + 1]?.gap > 0) > 0.8
    const isSetOff = usual >= 2 * SHORTEST_PAGE && lines.every((line) => /\s\s|\t/.test(line))
    return isApart && (breaks >= 0.2 || isSetOff)
  }
  return (
    indexes.length >= 3 && breaks >= 0.25 && !lines[0].endsWith('.') && share((index) => rows[index + 1]?.gap > 0) > 0.8
  )
}
