// Tables of contents, and indexes of titles or of first lines.
import { rhymesAmong } from './endings.ts'
import { opensDivision } from './headings.ts'
import { isDigit, lettersOf, shareOf, startsInLowerCase, textOf, type Row } from './rows.ts'

const LABEL = new RegExp(
  '^[_=*]*(?:(?:indice|sommario|tavola)(?: (?:generale|alfabetic[oa]|analitic[oa]|de[il]\\S* [^,;:!?]{3,40})){0,2}|' +
    'incipitario|(?:table of )?contents|index(?: of first lines)?)[.:]?[_=*]*$',
  'i',
)
const PAGE = String.raw`(?:\d{1,4}|[ivxlc]{1,7}|ivi)\.?$`
/** Dots, `Pag.` or a ditto mark, then a page. */
const LEADS_TO_PAGE = new RegExp(String.raw`(?:(?:[.·_] ?){4}|…{2}|\s(?:pag|pp?|pg)\.|\s\s[»"”])\s*${PAGE}`, 'i')
/** Enough letters to tell one first line from another, and few enough for one that the index cuts short. */
const KEY = 18
/** In rows: what it takes to see that the text has begun. */
const WINDOW = 6
const MOST_HEADINGS = 4
const LEAST_ALPHABETICAL = 12

export function markContents(text: string, all: readonly Row[]): void {
  const rows = all.filter((row) => row.kind !== 'furniture' && row.kind !== 'note')
  let counted: Map<string, number> | undefined
  const uses = (): Map<string, number> => (counted ??= countKeys(text, rows))
  for (let index = 0; index < rows.length; index++) {
    if (!isLabel(text, rows[index])) continue
    const end = endOfIndex(text, rows, index + 1, uses())
    if (end < index + 3) continue
    for (const row of rows.slice(index, end)) row.kind = 'furniture'
    index = end - 1
  }
  markLeaders(text, rows)
  markRepeatedEntries(text, rows, uses)
  markAlphabetical(text, rows, uses)
  markBareHeadings(text, rows)
}

function isLabel(text: string, row: Row): boolean {
  const mayBe = row.end - row.start <= 70 && 'ISTC_=*'.includes(text[row.start])
  if (!mayBe || !LABEL.test(textOf(text, row))) return false
  return row.capitals || row.syllables <= 5 || row.gap > 0 || row.afterFormFeed || row.kind === 'heading'
}

const leadsToPage = (text: string, row: Row): boolean =>
  LEADS_TO_PAGE.test(text.slice(Math.max(row.start, row.end - 30), row.end))

function keyOf(text: string, row: Row): string {
  let words = text.slice(row.start, Math.min(row.end, row.start + 60))
  if ('IVXLC'.includes(words[0])) words = words.replace(/^[IVXLC]+[.)]?\s+(?=.{12})/, '')
  return lettersOf(row.end - row.start <= 60 ? words.replace(LEADS_TO_PAGE, '') : words, KEY)
}

function countKeys(text: string, rows: readonly Row[]): Map<string, number> {
  const uses = new Map<string, number>()
  for (const key of rows.map((row) => keyOf(text, row))) uses.set(key, (uses.get(key) ?? 0) + 1)
  return uses
}

/** An entry has a page, or repeats a row of the book. The index ends where rows that do neither begin. */
function endOfIndex(text: string, rows: readonly Row[], from: number, uses: ReadonlyMap<string, number>): number {
  const hasPage = (row: Row): boolean =>
    leadsToPage(text, row) || (isDigit(text, row.end - 1) && !opensDivision(textOf(text, row)))
  const isRepeated = (row: Row): boolean => (uses.get(keyOf(text, row)) ?? 0) > 1
  const isShort = (row: Row): boolean => row.syllables < 5 || row.capitals || opensDivision(textOf(text, row))
  const isEntry = (row: Row): boolean => isShort(row) || hasPage(row) || isRepeated(row)
  const beginsText = (index: number): boolean => {
    if (rows[index].syllables === Infinity) return !leadsToPage(text, rows[index])
    const window = rows.slice(index, index + WINDOW)
    if (isShort(rows[index]) || window.slice(0, 3).some((row) => leadsToPage(text, row))) return false
    if (window.slice(1, 3).some(isShort) && isEntry(rows[index])) return false
    // Verses may have numbers in the margin, but they run on or rhyme.
    const runOn = shareOf(window, (row) => startsInLowerCase(text, row) && !isRepeated(row)) >= 0.5
    const isVerse = runOn || (shareOf(rhymesAmong(text, window), Boolean) > 0.6 && shareOf(window, isRepeated) < 0.5)
    return (isVerse || shareOf(window, isEntry) < 0.6) && (!isEntry(rows[index]) || (index > from && opensPoem(index)))
  }
  // The first verse is in the index too, but the second is not.
  const opensPoem = (index: number): boolean =>
    isShort(rows[index - 1]) && rows.slice(index + 1, index + 3).some((row) => !isRepeated(row))

  let body = from
  while (body < rows.length && !beginsText(body)) body++
  if (body === rows.length) return body
  // The text's own headings are the rows after the last of the widest gaps.
  const spaceAbove = (index: number): number =>
    rows[index].gap + (rows[index].afterFormFeed ? 9 : 0) + Number(rows[index].kind !== rows[index - 1].kind)
  let end = body
  for (let index = body - 1; index >= Math.max(from, body - MOST_HEADINGS) && !hasPage(rows[index]); index--) {
    if (spaceAbove(index) === 0 && !isShort(rows[index]) && end === body) break
    const isOwnBlock = spaceAbove(index) > 0 && spaceAbove(index) === spaceAbove(end) && hasPage(rows[index - 1])
    if (end === body || spaceAbove(index) > spaceAbove(end) || isOwnBlock) end = index
  }
  return end
}

/** One such row alone may be a numbered verse with a lacuna. */
function markLeaders(text: string, rows: readonly Row[]): void {
  const isEntry = (row: Row): boolean => isDigit(text, row.end - 1) && leadsToPage(text, row)
  let before = -Infinity
  rows.forEach((row, index) => {
    if (!isEntry(row)) return
    // A heading, or the first half of a long entry, may stand between two.
    if (index - before <= 2) for (const entry of rows.slice(before, index + 1)) entry.kind = 'furniture'
    before = index
  })
}

/** With no title and no dots: rows of the book, each with a number that is not the next verse's. */
function markRepeatedEntries(text: string, rows: readonly Row[], uses: () => ReadonlyMap<string, number>): void {
  const pageOf = (row: Row): number =>
    Number(/\D\s(\d{1,4})$/.exec(text.slice(Math.max(row.start, row.end - 6), row.end))?.[1])
  for (let from = 0, to = 0; from < rows.length; from = ++to) {
    while (to < rows.length && isDigit(text, rows[to].end - 1) && rows[to].syllables > 2 && pageOf(rows[to]) > 0) to++
    if (to - from < 3) continue
    const run = rows.slice(from, to)
    if (shareOf(run.slice(1), (row, n) => pageOf(row) === pageOf(run[n]) + 1) > 0.6) continue
    if (shareOf(run, (row) => (uses().get(keyOf(text, row)) ?? 0) > 1) >= 0.6)
      for (const row of run) row.kind = 'furniture'
  }
}

/** Rows of the book in alphabetical order are an index of first lines, whatever they lack. */
function markAlphabetical(text: string, rows: readonly Row[], uses: () => ReadonlyMap<string, number>): void {
  const initialAt = (index: number): number => text.charCodeAt(rows[index].start)
  const isRepeated = (row: Row | undefined): boolean => row !== undefined && (uses().get(keyOf(text, row)) ?? 0) > 1
  for (let from = 0, to = 1; from < rows.length; from = to++) {
    let letters = 1
    for (; to < rows.length && initialAt(to) >= initialAt(to - 1); to++)
      letters += Number(initialAt(to) > initialAt(to - 1))
    const run = to - from >= LEAST_ALPHABETICAL && letters >= 4 ? rows.slice(from, to) : []
    if (
      run.length === 0 ||
      shareOf(run, isRepeated) < 0.9 ||
      new Set(run.map((row) => keyOf(text, row))).size < run.length
    )
      continue
    while (
      isRepeated(rows[to]) &&
      !opensDivision(textOf(text, rows[to])) &&
      rows[to].syllables > 4 &&
      isRepeated(rows[to + 1] ?? rows[to])
    )
      to++
    if (rows[to]?.gap === 0 && isRepeated(rows[to])) to++
    for (const row of rows.slice(from, to)) if (isRepeated(row)) row.kind = 'furniture'
  }
}

/** `Canto I`, `Canto II`, `Canto III` with no text under them. The last of the run is the real one if it repeats. */
function markBareHeadings(text: string, rows: readonly Row[]): void {
  const isDivision = (row: Row): boolean => row.kind !== 'furniture' && opensDivision(textOf(text, row))
  for (let from = 0, to = 0; from < rows.length; from = ++to) {
    while (to < rows.length && rows[to].syllables <= 16 && mayBeHeading(text, rows[to])) to++
    if (to - from < MOST_HEADINGS) continue
    const run = rows.slice(from, to)
    const word = (row: Row | undefined): string => (row && isDivision(row) ? keyOf(text, row).slice(0, 4) : '')
    const listed = run.filter((row, n) => word(row) !== '' && word(row) === word(run[n + 1]))
    if (listed.length < 3 || listed.length < run.length / 2) continue
    let end = run.indexOf(listed[listed.length - 1]) + 2
    if (end === run.length && to < rows.length) end--
    for (const row of run.slice(run.indexOf(listed[0]), end)) row.kind = 'furniture'
  }
}

function mayBeHeading(text: string, row: Row): boolean {
  if (row.capitals || row.syllables <= 8) return true
  const lastWord = text.slice(Math.max(row.start, row.end - 9), row.end)
  return / [IVXLC\d]+\.?$/.test(lastWord)
}
