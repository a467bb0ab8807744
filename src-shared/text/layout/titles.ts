import { romanValue } from '../numerals.ts'
import { endingOf } from './endings.ts'
import { LONGEST_HEADING, numeralOf, opensDivision } from './headings.ts'
import { countWords, endsSentence, lastSign, lettersOf, median, startsInLowerCase, textOf, type Row } from './rows.ts'
import { standsAlone } from './spacing.ts'

/** Numbered groups of no more rows than this are stanzas; longer ones are poems. */
const LONGEST_STANZA = 10
const LONGEST_NUMBERED_TITLE = 300

/** Marks the headings that their words prove: `Canto I`, `XII`. */
export function markNumberedHeadings(text: string, rows: readonly Row[]): void {
  const numerals = { roman: [] as number[], arabic: [] as number[] }
  rows.forEach((row, index) => {
    if (row.kind !== null || row.end - row.start > LONGEST_HEADING) return
    const line = textOf(text, row)
    const numeral = row.syllables <= 3 ? numeralOf(line) : null
    // "DI" and "MI" are words, unless they stand apart.
    if (numeral && (row.opens || !/^[DM]I$/.test(line))) numerals[numeral.roman ? 'roman' : 'arabic'].push(index)
    else if (!opensDivision(line) || continuesSentence(text, rows, index)) return
    row.kind = 'heading'
  })
  for (const series of Object.values(numerals)) {
    const lengths = series.slice(1).map((index, n) => index - series[n] - 1)
    const usual = median(lengths)
    const isEven = lengths.filter((length) => length === usual).length >= 0.7 * lengths.length
    const isVerse = median(series.map((index) => rows[index + 1]?.syllables ?? 0)) <= 17
    if (usual > 0 && usual <= LONGEST_STANZA && isEven && isVerse) for (const index of series) rows[index].minor = true
  }
}

/** Wrapped prose can leave "Capitolo III." on a row of its own. */
function continuesSentence(text: string, rows: readonly Row[], index: number): boolean {
  const [before, row] = [rows[index - 1], rows[index]]
  return !row.opens && row.gap === 0 && before.kind === null && before.syllables > 17 && !endsSentence(text, before)
}

/** Marks the headings that only their look and place give away. In doubt a row is left to be counted. */
export function markTitles(text: string, rows: readonly Row[], capitalsStandOut: boolean): void {
  markTitlePage(text, rows, capitalsStandOut)
  // Backwards, since a row above a heading is the more likely to be one.
  for (let index = rows.length - 2; index >= 0; index--) {
    const row = rows[index]
    if (row.kind !== null || row.end - row.start > LONGEST_NUMBERED_TITLE) continue
    const isTitle =
      capitalsStandOut && row.capitals ? isTitleInCapitals(text, rows, index) : isPlainTitle(text, rows, index)
    if (isTitle) row.kind = 'heading'
  }
  const last = rows[rows.length - 1]
  if (rows.length > 1 && last.kind === null && /^(?:fine|finis|the end)\.?$/i.test(textOf(text, last))) {
    if (last.opens || (capitalsStandOut && last.capitals)) last.kind = 'heading'
  }
}

/** An author's name and a title, above a heading or with the title in capitals. */
function markTitlePage(text: string, rows: readonly Row[], capitalsStandOut: boolean): void {
  const end = rows.slice(0, 5).findIndex((row, index) => index > 0 && (row.opens || row.kind === 'heading'))
  const top = rows.slice(0, Math.max(0, end))
  const looksLikeTitle = (row: Row): boolean =>
    row.syllables <= 24 && !startsInLowerCase(text, row) && !',;:.!?…'.includes(lastSign(text, row))
  if (top.length === 0) return
  const isAboveHeading = rows[end].kind === 'heading' || (capitalsStandOut && rows[end].capitals)
  const mostWords = isAboveHeading ? 6 : top.length === 2 && rows[end].syllables >= 10 ? 3 : 0
  const isSure =
    top.some((row) => capitalsStandOut && row.capitals) || top.every((row) => countWords(text, row) <= mostWords)
  if (isSure && top.every(looksLikeTitle)) for (const row of top) row.kind ??= 'heading'
}

/** No sentence is under way where the row begins. */
function followsPause(text: string, rows: readonly Row[], index: number): boolean {
  const before = rows[index - 1]
  return !before || before.kind !== null || before.capitals || endsSentence(text, before)
}

function isTitleInCapitals(text: string, rows: readonly Row[], index: number): boolean {
  const [before, row, after] = [rows[index - 1], rows[index], rows[index + 1]]
  const sign = lastSign(text, row)
  if (isInscription(rows, index) || ',;'.includes(sign) || /^[—–«“"-]/.test(text[row.start])) return false
  if (standsAlone(rows, index)) return !isLoneVerse(text, rows, index)
  // An inscription, or a poem's first verse, may be set in capitals.
  const mayBeVerse = row.syllables >= 9 && row.syllables <= 12
  if (mayBeVerse && before?.capitals && before.kind === null && !row.opens && before.syllables >= 9) return false
  if (after.kind === 'heading') return followsPause(text, rows, index) || row.opens
  const runsOn = after.capitals || (row.syllables > 5 && startsInLowerCase(text, after))
  if (!after.opens && after.kind === null && runsOn) return false
  if (mayBeVerse && !after.opens && (before?.kind === 'heading' || '.!?:'.includes(sign))) return false
  return row.opens || (followsPause(text, rows, index) && !'!?:'.includes(sign))
}

/** No title runs to four rows, unless it is the book's own. */
function isInscription(rows: readonly Row[], index: number): boolean {
  const isPart = (row: Row | undefined): boolean => row?.capitals === true && row.kind === null
  if (standsAlone(rows, index)) return false
  let [from, to] = [index, index + 1]
  while (to - from < 4 && isPart(rows[from - 1])) from--
  while (to - from < 4 && isPart(rows[to])) to++
  return to - from >= 4 && index >= 8
}

/** The verse that closes a canto in terza rima stands alone. */
function isLoneVerse(text: string, rows: readonly Row[], index: number): boolean {
  const [before, row] = [rows[index - 1], rows[index]]
  return (
    row.syllables >= 9 && row.syllables <= 12 && endsSentence(text, row) && before?.kind === null && before.capitals
  )
}

function isPlainTitle(text: string, rows: readonly Row[], index: number): boolean {
  const [before, row, after] = [rows[index - 1], rows[index], rows[index + 1]]
  const isAlone = standsAlone(rows, index)
  const touchesHeading = after.kind === 'heading' || (before?.kind === 'heading' && !before.minor)
  if (!isAlone && !touchesHeading && index > 2 && row.gap < 2) return false
  const line = textOf(text, row)
  if (isAlone && isNumberedTitle(line)) return true
  if (!/^[\p{Lu}\d]|^[«“"(]\p{Lu}/u.test(line) || row.syllables > 24) return false
  const sign = lastSign(text, row)
  if (',;:!?…—–-'.includes(sign) || (sign === '.' && !(isAlone && index === 0 && row.syllables < 6))) return false
  if (isAlone) {
    if (rhymesWithVerse(text, rows, index)) return false
    const isSetOff = followsPause(text, rows, index) || row.gap > after.gap || (after.kind === 'heading' && index < 4)
    const runsOn = row.syllables >= 6 && startsInLowerCase(text, after) && !after.capitals
    return (isSetOff || standsAlone(rows, index - 1) || row.syllables < 9) && !runsOn && hasBodyAfter(rows, index)
  }
  if (row.opens && !after.opens && after.kind === 'heading') return row.syllables < 9 && followsPause(text, rows, index)
  // A short title straight above long verses.
  const next = rows.slice(index + 1, index + 5)
  const leads = row.opens || before.kind === 'heading'
  const isAboveVerses = next.length === 4 && next.every((verse, n) => verse.syllables >= 9 && (n === 0 || !verse.opens))
  return (
    leads && row.syllables <= 5 && isAboveVerses && !startsInLowerCase(text, after) && followsPause(text, rows, index)
  )
}

/** A title that quotes the first verse has its rhyme too. */
function rhymesWithVerse(text: string, rows: readonly Row[], index: number): boolean {
  const row = rows[index]
  if (row.syllables < 9 || lettersOf(textOf(text, row)) === lettersOf(textOf(text, rows[index + 1]))) return false
  const isSetOff = row.gap > rows[index + 1].gap
  const rhymes = (other: Row): boolean =>
    other.kind === null &&
    Math.abs(other.syllables - row.syllables) <= 1 &&
    endingOf(text, other) === endingOf(text, row)
  return (
    !isSetOff &&
    rows
      .slice(Math.max(0, index - 2), index)
      .concat(rows.slice(index + 1, index + 3))
      .some(rhymes)
  )
}

function hasBodyAfter(rows: readonly Row[], index: number): boolean {
  const after = rows[index + 1]
  return after.kind !== null || after.syllables > 17 || index + 2 < rows.length
}

/** `IV. Nelle nozze della sorella Paolina`. */
export function isNumberedTitle(line: string): boolean {
  const found = /^([IVXLC]+)(?:\.| ?[–—-]) +[\p{Lu}«“"]/u.exec(line)
  return found !== null && romanValue(found[1]) !== null
}
