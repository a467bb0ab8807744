import { rowAt, textOf, type Row } from './rows.ts'

const LEFT_NUMBER = /^(?:[[(]\d{1,5}[\])]|\d{1,5}(?:[.,:]\d{1,4}){0,2}[.):]?)\s*(?=[^\d\s°ºª])/
const RIGHT_NUMBER = /(?<=[^\d\s])\s*(?:[[(]\d{1,5}[\])]|\d{1,5})$/

/** Leaves the verse numbers, in either margin, out of the verses. */
export function trimVerseNumbers(text: string, rows: readonly Row[]): void {
  const isNumber = (at: number, bracket: number): boolean => {
    const code = text.charCodeAt('[]()'.includes(text[at]) ? at + bracket : at)
    return code >= 0x30 && code <= 0x39
  }
  for (const row of rows) {
    if (row.kind !== 'verse') continue
    if (isNumber(row.start, 1)) row.start += LEFT_NUMBER.exec(textOf(text, row))?.[0].length ?? 0
    if (!isNumber(row.end - 1, -1)) continue
    const margin = RIGHT_NUMBER.exec(text.slice(Math.max(row.start, row.end - 200), row.end))?.[0] ?? ''
    // A year is part of the verse, unless it is set off as a number would be.
    const isYear = /^ [12]\d{3}$/.test(margin) && /\b(?:il|[dn]el|d?al|anno) \d+$/i.test(textOf(text, row))
    if (!isYear) row.end = rowAt(text, row.start, row.end - margin.length).end
  }
}

/** Editions set the later part of a shared verse under the end of the earlier one. */
export function joinSteppedVerses(rows: readonly Row[]): void {
  let before: Row | null = null
  let syllables = 0
  for (const row of rows) {
    if (row.kind === 'heading' || row.kind === 'prose') before = null
    if (row.kind !== 'verse') continue
    const step = before ? row.indent - before.indent : 0
    row.continues =
      !!before && step >= Math.max(6, 0.7 * (before.end - before.start)) && syllables + row.syllables <= 13
    syllables = row.syllables + (row.continues ? syllables : 0)
    before = row
  }
}
