// What one note looks like: its mark, its length, and how it differs from a numbered verse.
import { plainMark } from './calls.ts'
import { endingOf } from './endings.ts'
import { verseLikeness } from './likeness.ts'
import { endsSentence, startsInLowerCase, textOf, type Row } from './rows.ts'

const MARK =
  /^(?:[[({](\d{1,4}|[a-zA-Z]|\*{1,3})[\])}][.:]?\s*|(\d{1,4})(?:[.):]\s*|\s+|(?=\p{Lu}))|([a-z])\)\s+|([⁰¹²³⁴⁵⁶⁷⁸⁹]+)\s*|(\*{1,3})\s+)(?=[^\d\s*])/u
/** `v. 12`, `vv. 3-4`, `3-4.`, `5 word] variant`, and Wikisource's arrow: no verse begins so. */
export const REFERENCE =
  /^(?:(?:[Vv]v?\.|Vers[oi]) ?\d{1,4}(?: ?[-–,] ?\d{1,4})?|\d{1,4} ?[-–] ?\d{1,4}|(?:\d+\. )?↑|\d{1,4}\.? [^[\]]{1,30}\])[.:)]?\s+\S/
/** In rough syllables. A row of a note that is longer than this was wrapped, or is a paragraph. */
export const LONG = 14
const VERSES_IN_SIGHT = 6

export function mayOpenNote(text: string, { start }: Row): boolean {
  const code = text.charCodeAt(start)
  if (code < 0x41) return code >= 0x28
  return (
    '[{⁰¹²³⁴⁵⁶⁷⁸⁹↑'.includes(text[start]) ||
    text[start + 1] === ')' ||
    /^[Vv](?:v?\.|ers[oi] \d)/.test(text.slice(start, start + 7))
  )
}

export function markOf(line: string): string | undefined {
  const mark = MARK.exec(line)?.slice(1).find(Boolean)
  return mark && plainMark(mark)
}

const opensNote = (text: string, row: Row): boolean =>
  mayOpenNote(text, row) && [MARK, REFERENCE].some((sign) => sign.test(text.slice(row.start, row.start + 40)))

/** A verse with its number on the left has the length of the rows of its stanza, and rhymes or runs on with them. */
export function isAmongVerses(text: string, rows: readonly Row[], index: number): boolean {
  const row = rows[index]
  if (row.syllables > LONG || /^\(?[a-z]\)/.test(textOf(text, row))) return false
  const spacing = spacingAt(rows, index)
  if (rows[index - 1]?.kind === 'note' && row.gap <= spacing && !row.afterFormFeed) return false
  const isJoined = (upper: number): boolean =>
    rows[upper]?.kind === null &&
    rows[upper + 1]?.kind === null &&
    rows[upper + 1].gap <= spacing &&
    !rows[upper + 1].afterFormFeed
  let [from, to] = [index, index]
  while (index - from < 3 && isJoined(from - 1)) from--
  while (to - index < 3 && isJoined(to)) to++
  const isLike = (other: Row): boolean => other !== row && Math.abs(other.syllables - row.syllables) <= 2
  const stanza = rows.slice(from, to + 1)
  if (stanza.some((other) => isLike(other) && endingOf(text, other) === endingOf(text, row))) return true
  const isInside = from < index && to > index && !opensNote(text, rows[index + 1])
  return (isInside || !endsSentence(text, row)) && stanza.length >= 3 && verseLikeness(text, stanza) >= 0.85
}

/** The blank lines between two rows of a block: 1 in a double-spaced text. */
function spacingAt(rows: readonly Row[], index: number): number {
  return Math.min(1, ...rows.slice(Math.max(1, index - VERSES_IN_SIGHT), index + VERSES_IN_SIGHT).map(({ gap }) => gap))
}

/** The note's first row, and those that carry it on. */
export function markNote(text: string, rows: readonly Row[], from: number): void {
  if (rows[from].kind === 'note') return
  rows[from].kind = 'note'
  const isOpen = (row: Row): boolean => row.kind === null && !row.afterFormFeed && !opensNote(text, row)
  for (let index = from + 1; index < rows.length && isOpen(rows[index]); index++) {
    const [before, row] = [rows[index - 1], rows[index]]
    const runsOn = !endsSentence(text, before) && before.syllables < Infinity
    if (row.gap > (runsOn ? spacingAt(rows, index) : 0)) return
    const isFull = before.end - before.start + textOf(text, row).search(/\s|$/) >= 0.9 * (row.end - row.start)
    if (!runsOn && (row.capitals || !isFull)) return
    // Verses may go on straight under a note.
    const window = rows.slice(index, index + VERSES_IN_SIGHT)
    const end = window.findIndex((one, n) => !isOpen(one) || (n > 0 && one.gap > row.gap && runsOn))
    const verses = end < 0 ? window : window.slice(0, end)
    const isLastRow = runsOn && startsInLowerCase(text, row) && endsSentence(text, row) && before.syllables > LONG
    const areVerses = verses.length >= 3 && verses.every((one) => one.syllables <= 12)
    if (areVerses && !isLastRow && verseLikeness(text, verses) >= (runsOn ? 1.2 : 0.9)) return
    Object.assign(row, { kind: 'note', continues: true })
  }
}
