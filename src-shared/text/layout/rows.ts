import { classOf, CONSONANT, foldOf, FOREIGN, INVISIBLE, LINE_END, SPACE, VOWEL } from '../characters.ts'
import type { Doubt, LineKind, Span } from '../document.ts'
import { roughSyllables } from './rough-syllables.ts'

/** A line of the file that is not blank, without its margins. */
export interface Row extends Span {
  /** Null until a stage has decided. */
  kind: LineKind | null
  /** Blank lines before it. */
  gap: number
  indent: number
  afterFormFeed: boolean
  /** It is set apart from the row before by more than the text's usual spacing. */
  opens: boolean
  /** Rough; Infinity for a row far too long to be a verse. */
  syllables: number
  /** It has capitals and no small letter. */
  capitals: boolean
  /** A heading that numbers a stanza, and so makes no section. */
  minor: boolean
  /** It goes on with the paragraph, or the shared verse, before it. */
  continues: boolean
  /** Its ending is also that of a row near it. False until `findRhymes` has seen it. */
  rhymes: boolean
  doubt: Doubt | null
}

/** In syllables. More than the longest verse has, a hexameter or a double novenario. */
export const LONGEST_VERSE = 18
/** In code units. Longer rows are prose, and are never looked into. */
const LONGEST_SHORT_ROW = 160

const isMargin = (code: number): boolean => classOf[code] === SPACE || classOf[code] === INVISIBLE

export function splitRows(text: string): Row[] {
  const rows: Row[] = []
  const lineEnd = /[\n\r\f\v\u0085\u2028\u2029]/g
  let [lineStart, lineEnds, afterFormFeed] = [0, 1, false]
  for (let at = 0; at < text.length;) {
    const code = text.charCodeAt(at)
    if (classOf[code] === LINE_END) {
      if (code === 0x0c) afterFormFeed = true
      // CRLF is one line end, and so is the CRCRLF of a file converted twice.
      else if (code !== 0x0d || !(text[at + 1] === '\n' || text.startsWith('\r\n', at + 1))) lineEnds++
      lineStart = ++at
    } else if (isMargin(code)) at++
    else {
      lineEnd.lastIndex = at
      const next = lineEnd.test(text) ? lineEnd.lastIndex - 1 : text.length
      const row = rowAt(text, at, next)
      row.gap = Math.max(0, lineEnds - 1)
      row.indent = at - lineStart + (text[lineStart] === '\t' ? 7 * (at - lineStart) : 0)
      row.afterFormFeed = afterFormFeed
      rows.push(row)
      lineEnds = 0
      afterFormFeed = false
      at = next
    }
  }
  return rows
}

export function rowAt(text: string, start: number, end: number, kind: LineKind | null = null): Row {
  while (start < end && isMargin(text.charCodeAt(start))) start++
  // A soft hyphen at the end joins the word to the next row.
  while (end > start && isMargin(text.charCodeAt(end - 1)) && text[end - 1] !== '\u00ad') end--
  const isShort = end - start <= LONGEST_SHORT_ROW
  return {
    start,
    end,
    kind,
    gap: 0,
    indent: 0,
    afterFormFeed: false,
    opens: false,
    syllables: isShort ? roughSyllables(text, start, end) : Infinity,
    capitals: isShort && isInCapitals(text, start, end),
    minor: false,
    continues: false,
    rhymes: false,
    doubt: null,
  }
}

function isInCapitals(text: string, start: number, end: number): boolean {
  let found = false
  for (let at = start; at < end; at++) {
    const letterCase = caseOf(text.charCodeAt(at))
    if (letterCase === 'lower') return false
    found ||= letterCase === 'upper'
  }
  return found
}

function caseOf(code: number): 'lower' | 'upper' | null {
  const kind = classOf[code]
  if (kind === VOWEL || kind === CONSONANT) return foldOf[code] === code ? 'lower' : 'upper'
  if (kind !== FOREIGN || code < 0x370) return null
  const letter = String.fromCharCode(code)
  return letter !== letter.toUpperCase() ? 'lower' : letter !== letter.toLowerCase() ? 'upper' : null
}

export function textOf(text: string, row: Span): string {
  return text.slice(row.start, row.end)
}

export function startsInLowerCase(text: string, row: Span): boolean {
  for (let at = row.start; at < row.end && at < row.start + 4; at++) {
    const letterCase = caseOf(text.charCodeAt(at))
    if (letterCase !== null) return letterCase === 'lower'
  }
  return false
}

/** The row's last sign, behind any closing quotation mark, bracket or verse number; else its last letter. */
export function lastSign(text: string, row: Span): string {
  let at = row.end - 1
  while (at > row.start && '»”"’\')] \t\u00a00123456789'.includes(text[at])) at--
  return text[at]
}

export function endsSentence(text: string, row: Span): boolean {
  return '.!?…'.includes(lastSign(text, row))
}

export function isDigit(text: string, at: number): boolean {
  const code = text.charCodeAt(at)
  return code >= 0x30 && code <= 0x39
}

const bareLetters: string[] = []

/** The letters alone, in lower case and without accents: what stays the same when a row is printed again. */
export function lettersOf(words: string, most: number = Infinity): string {
  let letters = ''
  for (let at = 0; at < words.length && letters.length < most; at++) {
    letters += bareLetters[words.charCodeAt(at)] ??= words[at].normalize('NFD').toLowerCase().replace(/\P{L}/gu, '')
  }
  return letters
}

/** Makes the row a part of itself, and keeps what is known of its place. */
export function narrow(text: string, row: Row, start: number, end: number): void {
  const part = rowAt(text, start, end)
  Object.assign(row, { start: part.start, end: part.end, syllables: part.syllables, capitals: part.capitals })
}

export function shareOf<Item>(items: readonly Item[], test: (item: Item, index: number) => boolean): number {
  let count = 0
  for (let index = 0; index < items.length; index++) count += Number(test(items[index], index))
  return count / (items.length || 1)
}

export function countWords(text: string, row: Span): number {
  let words = 1
  for (let at = row.start + 1; at < row.end; at++) {
    if (classOf[text.charCodeAt(at)] === SPACE && classOf[text.charCodeAt(at - 1)] !== SPACE) words++
  }
  return words
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0
}
