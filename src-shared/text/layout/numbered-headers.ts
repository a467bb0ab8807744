// Running headers and footers that bear the page's number: `12   INFERNO`, `12Ludovico Ariosto`, `ivCANTO PRIMO`.
import { romanValue } from '../numerals.ts'
import { endingOf } from './endings.ts'
import { isBareNumbering, opensDivision } from './headings.ts'
import { interrupts } from './page-numbers.ts'
import { isDigit, lettersOf, shareOf, startsInLowerCase, textOf, type Row } from './rows.ts'

interface Header {
  index: number
  page: number
  roman: boolean
  /** Its letters, without the number. */
  key: string
  /** The number is stuck to the words, or far from them, as a title's never is. */
  isSetOff: boolean
}

const NUMBER_FIRST =
  /^[-–—[(]? ?(?<number>\d{1,4}|[ivxl]{1,7}(?=\s*\p{Lu})|[IVXL]{1,7}(?=\s\s|\t))(?<space>[\])]?[\s|•·–—-]*)(?<words>\p{L}.*)$/u
const NUMBER_LAST =
  /^(?<words>.*?[\p{L}.)])(?<space>[\s|•·,–—-]*(?:[Pp]ag(?:ina|e|\.)? |p\. ?|\[)?)(?<number>\d{1,4}|(?<=\s|\p{Lu}{2})[ivxl]{1,7}|(?<=\s\s|\t)[IVXL]{1,7})(?: ?(?:di|of|\/) ?\d{1,4})?\]?$/u
const MAY_OPEN = /[-–—[(] ?\d|[ivxl]+\s*[A-Z]|[IVXL]+\s\s|[IVXL]+\t/y
/** In rows. */
const [LEAST_ON_PAGE, MOST_ON_PAGE] = [5, 130]
/** A page that opens a canto has no header, nor has the blank one before it. */
const MOST_PAGES_MISSED = 3

/** Gives the rows that it has marked. `isAtEdge` tells the rows that are known to begin or end a page. */
export function markNumberedHeaders(text: string, rows: readonly Row[], isAtEdge: (at: number) => boolean): number[] {
  const headers: Header[] = []
  rows.forEach((row, index) => mayBeNumbered(text, row) && headers.push(...headerAt(text, rows, index)))
  const chains = chainsOf(rows, headers)
  const sure = chains.filter((chain) => areHeaders(text, rows, chain, isAtEdge)).flat()
  // Once they are known, the same words are a header wherever they have a number.
  const keys = new Set(sure.map(({ key }) => key))
  const found = headers.filter((one) => keys.has(one.key) || isHeaderAlone(text, rows, one)).map(({ index }) => index)
  for (const index of found) rows[index].kind = 'furniture'
  return found
}

/** A poem of two pages has one header, which repeats its title or cuts a sentence short. */
function isHeaderAlone(text: string, rows: readonly Row[], { index, key, isSetOff }: Header): boolean {
  const row = rows[index]
  const isApart = (row.gap > 0 || row.afterFormFeed) && (row.capitals || rows[index + 1]?.gap > 0)
  if (!isSetOff || !isApart || key.length < 4) return false
  const isTitle = (other: Row): boolean =>
    other.syllables === row.syllables && other.kind !== 'furniture' && lettersOf(textOf(text, other)) === key
  const isTitleAgain = rows
    .slice(Math.max(0, index - 2 * MOST_ON_PAGE), index)
    .some((other) => isTitle(other) && !/\d/.test(textOf(text, other)))
  return isTitleAgain || (row.capitals && interrupts(text, rows, index) && startsInLowerCase(text, rows[index + 1]))
}

/** A quick test that spares most rows the slow ones. */
function mayBeNumbered(text: string, { kind, syllables, start, end }: Row): boolean {
  if (kind !== null || syllables > 40) return false
  if (isDigit(text, start) || isDigit(text, end - 1) || text[end - 1] === ']') return true
  MAY_OPEN.lastIndex = start
  if (MAY_OPEN.test(text)) return true
  let at = end - 1
  while (at > start && 'ivxlIVXL'.includes(text[at])) at--
  return at < end - 1 && text[at] <= 'Z' && text[at] !== "'"
}

function headerAt(text: string, rows: readonly Row[], index: number): Header[] {
  const line = textOf(text, rows[index])
  for (const pattern of [NUMBER_LAST, NUMBER_FIRST]) {
    const { number, space, words } = pattern.exec(line)?.groups ?? {}
    if (words === undefined || /[,;:!?]$/.test(words)) continue
    if (startsInLowerCase(words, { start: 0, end: words.length }) && !words.includes('www.')) continue
    if (pattern === NUMBER_FIRST && isFootnote(text, rows, index)) continue
    const roman = !isDigit(number, 0)
    const page = roman ? romanValue(number.toUpperCase()) : Number(number)
    const isSetOff = space === '' || /\s\s|\t|\||pag/i.test(space) || /^[-–—]/.test(line)
    // The number of `Canto 3` is the canto's, unless a page's number comes first.
    const isDivision = pattern === NUMBER_LAST && opensDivision(line) && !opensDivision(words)
    if (page === null || (isDivision && (!isSetOff || isBareNumbering(line))) || isVerse(text, rows, index)) continue
    return [{ index, page, roman, key: lettersOf(words), isSetOff }]
  }
  return []
}

/** Notes are numbered in order too, and some have the same words. */
function isFootnote(text: string, rows: readonly Row[], index: number): boolean {
  const [row, next] = [rows[index], rows[index + 1]]
  if (row.capitals || row.afterFormFeed) return false
  const runsOn =
    next?.gap === 0 && !next.afterFormFeed && startsInLowerCase(text, next) && /\.\s|: /.test(textOf(text, row))
  return runsOn || '[('.includes(text[row.start]) || /^\d+\.? \S.*\.$/.test(textOf(text, row))
}

/** A verse with its number in the margin has its neighbours' length, and stands among them or rhymes with one. */
function isVerse(text: string, rows: readonly Row[], index: number): boolean {
  const row = rows[index]
  const isLike = (other: Row | undefined): boolean =>
    other !== undefined && Math.abs(other.syllables - row.syllables) <= 2 && other.capitals === row.capitals
  if (!isLike(rows[index - 1]) && !isLike(rows[index + 1])) return false
  const ending = endingOf(text, row)
  const near = rows.slice(Math.max(0, index - 3), index + 4)
  return !row.afterFormFeed && near.some((other) => other !== row && endingOf(text, other) === ending)
}

/** Runs of rows whose numbers rise as pages' do. */
function chainsOf(rows: readonly Row[], headers: readonly Header[]): Header[][] {
  const chains: Header[][] = []
  const byLastPage = new Map<number, Header[]>()
  for (const header of headers) {
    const slot = (page: number): number => (header.roman ? -page : page)
    let chain: Header[] | undefined
    for (let step = 1; step <= MOST_PAGES_MISSED + 1 && !chain; step++) {
      const earlier = byLastPage.get(slot(header.page - step))
      const distance = header.index - (earlier?.at(-1)?.index ?? -Infinity)
      const isPageAway = distance >= LEAST_ON_PAGE * step || rows[header.index].afterFormFeed
      if (!isPageAway || distance > MOST_ON_PAGE * step) continue
      chain = earlier
      byLastPage.delete(slot(header.page - step))
    }
    if (!chain) chains.push((chain = []))
    chain.push(header)
    byLastPage.set(slot(header.page), chain)
  }
  return chains.filter((chain) => chain.length > 1)
}

/** Numbered titles rise by one too, but their words differ, and they come where a sentence has ended. */
function areHeaders(
  text: string,
  rows: readonly Row[],
  chain: readonly Header[],
  isAtEdge: (at: number) => boolean,
): boolean {
  const repeats = 1 - new Set(chain.map(({ key }) => key)).size / chain.length
  const setOff = shareOf(chain, ({ isSetOff }) => isSetOff)
  const atEdge = shareOf(chain, ({ index }) => isAtEdge(index))
  const breaks = shareOf(chain, ({ index }) => interrupts(text, rows, index))
  const isApart = ({ index }: Header): boolean =>
    rows[index].capitals || (rows[index].gap > 0 && rows[index + 1]?.gap !== 0) || isAtEdge(index)
  const sides = shareOf(chain, ({ index }) => isDigit(text, rows[index].start))
  const alternates = sides > 0.25 && sides < 0.75
  if (repeats < 0.25)
    return shareOf(chain, isApart) === 1 && (alternates || (atEdge === 1 && setOff === 1 && breaks > 0))
  if (shareOf(chain, isApart) < 0.7) return repeats >= 0.6 && (breaks >= 0.2 || setOff > 0.8)
  const isLong = chain.length >= 3 && shareOf(chain, ({ key }) => key.length >= 18) >= 0.5 && repeats >= 0.6
  return setOff > 0.5 || breaks >= 0.2 || alternates || (atEdge > 0.8 && chain[0].key.length > 9) || isLong
}
