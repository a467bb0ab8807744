// Footnotes and endnotes in a plain text, which are told by their marks.
import type { Call } from './calls.ts'
import { opensDivision } from './headings.ts'
import { verseLikeness } from './likeness.ts'
import { isAmongVerses, LONG, markNote, markOf, mayOpenNote, REFERENCE } from './note-rows.ts'
import { endsSentence, shareOf, startsInLowerCase, textOf, type Row } from './rows.ts'

/** Project Gutenberg's way with notes and pictures. */
const BRACKETED = /^\[(?:Footnote|Nota|Note|Sidenote|Illustra(?:tion|zione)|Transcriber|Immagine|Figura)\b/i
const LABEL = /^\W*(?:NOT[AE]|Not[ae]|(?:FOOT|END)?NOTES|(?:Footn|Endn|N)otes|ANNOTAZIONI|Annotazioni)\W*$/
/** In rows. */
const [LONGEST_BRACKETED, LONGEST_QUOTATION, LONGEST_PAGE] = [60, 20, 80]

/** Marks the notes, and makes sure of the calls that they answer. */
export function markNotes(text: string, rows: readonly Row[], calls: readonly Call[]): void {
  const waiting = new Map<string, Call[]>()
  const uncalled: number[] = []
  let [next, lastNote] = [0, -1]
  let lastMark: string | null = null
  for (let index = 0; index < rows.length; index++) {
    for (; calls[next]?.row < index; next++) {
      const { mark, row } = calls[next]
      if (mark === null || rows[row].kind !== null) continue
      if (waiting.has(mark)) waiting.get(mark)?.push(calls[next])
      else waiting.set(mark, [calls[next]])
    }
    const row = rows[index]
    if ((row.kind !== null && row.kind !== 'note') || !mayOpenNote(text, row)) continue
    const line = text.slice(row.start, Math.min(row.end, row.start + 40))
    if (BRACKETED.test(line)) markBracketed(text, rows, index)
    const mark = markOf(line) ?? /^\[\p{L}+ (\w+):/u.exec(line)?.[1]
    const called = mark === undefined ? [] : (waiting.get(mark) ?? [])
    if (called.length > 0 && (row.kind === 'note' || !(row.capitals || isAmongVerses(text, rows, index)))) {
      // Of several `(a)`, the last is the call. Endnotes may answer one in each poem.
      const call = called.find(({ isSure }) => isSure) ?? called[called.length - 1]
      call.isSure = true
      called.splice(called.indexOf(call), 1)
      markNote(text, rows, index)
      if (call.row < lastNote && follows(lastMark, call.mark)) markBetween(rows.slice(lastNote, index))
      ;[lastNote, lastMark] = [index, call.mark]
    } else if (row.kind === null && (mark !== undefined || REFERENCE.test(line))) uncalled.push(index)
  }
  markUncalled(text, rows, uncalled)
  rows.forEach((row, index) => {
    if (row.kind === 'note' && rows[index + 1]?.kind !== 'note') markOverflow(text, rows, index)
    if (rows[index + 1]?.kind === 'note' && row.syllables <= 6 && LABEL.test(textOf(text, row))) row.kind = 'note'
  })
}

/** `10` follows `9`, and `b` follows `a`. */
function follows(mark: string | null, next: string | null): boolean {
  const valueOf = (one: string | null): number => Number(one) || (one ?? '').charCodeAt(0)
  return valueOf(next) === valueOf(mark) + 1
}

/** A note that the page's end cuts short goes on, in lower case, under the verses of the next page. */
function markOverflow(text: string, rows: readonly Row[], last: number): void {
  const endsPage = (row: Row | undefined): boolean => row?.kind === 'furniture' || row?.afterFormFeed === true
  if (rows[last].syllables <= LONG || endsSentence(text, rows[last]) || !endsPage(rows[last + 1])) return
  for (let index = last + 4; index < Math.min(rows.length, last + LONGEST_PAGE); index++) {
    const [before, row] = [rows[index - 1], rows[index]]
    if (row.kind === 'note' || row.afterFormFeed) return
    const isUnderVerses = before.syllables <= 12 && row.syllables > LONG && rows[index - 2].syllables <= 12
    if (row.kind === null && row.gap > 0 && isUnderVerses && startsInLowerCase(text, row))
      return markNote(text, rows, index)
  }
}

function markBracketed(text: string, rows: readonly Row[], from: number): void {
  const some = rows.slice(from, from + LONGEST_BRACKETED)
  if (!text.slice(rows[from].start, some[some.length - 1].end).includes(']')) return
  let depth = 0
  const last = some.findIndex((row) => {
    for (const [sign] of textOf(text, row).matchAll(/[[\]]/g)) depth += sign === '[' ? 1 : -1
    return depth <= 0
  })
  some.slice(0, last + 1).forEach((row, n) => Object.assign(row, { kind: 'note', continues: n > 0 }))
}

/** Two notes were both called before the first began. What stands between them is the first one's, unless a page or a poem ends. */
function markBetween(rows: readonly Row[]): void {
  const open = rows.filter((row) => row.kind === null)
  const isBreak = (row: Row): boolean =>
    row.kind === 'furniture' || row.kind === 'heading' || row.afterFormFeed || row.capitals || row.syllables === 0
  if (open.length > LONGEST_QUOTATION || rows.some(isBreak)) return
  for (const row of open) Object.assign(row, { kind: 'note', doubt: row.syllables <= 12 ? 'quotedVerse' : null })
}

/**
 * A commentary is keyed to the verses' numbers, and has no calls. Its notes are prose, and come after verses or after
 * one another, which the numbered paragraphs of a book in prose do not.
 */
function markUncalled(text: string, rows: readonly Row[], indexes: readonly number[]): void {
  const isLong = (index: number): boolean => rows[index].syllables > LONG + 2 && !rows[index].capitals
  const isReference = (index: number): boolean => REFERENCE.test(textOf(text, rows[index]))
  const isGloss = (index: number): boolean => /^[^:\]]{3,45}[:\]] \p{L}/u.test(textOf(text, rows[index]).slice(2))
  const followsVerses = (index: number): boolean => {
    const above = rows.slice(Math.max(0, index - 7), index).filter((row) => row.kind === null && row.syllables > 3)
    const last = above.at(-1)
    if (last && (last.capitals || opensDivision(textOf(text, last))) && !LABEL.test(textOf(text, last))) return false
    return above.length >= 3 && above.slice(-3).every((row) => row.syllables <= 13) && verseLikeness(text, above) >= 0.8
  }
  const followsNote = (index: number): boolean =>
    rows.slice(Math.max(0, index - 2), index).findLast((row) => row.kind !== 'furniture')?.kind === 'note'
  const areVerses = shareOf(indexes, (index) => !isLong(index) && isAmongVerses(text, rows, index)) > 0.3
  const taken: number[] = []
  let [refused, lastRefused] = [0, NaN]
  for (const index of indexes) {
    if (rows[index].kind !== null) continue
    const isShortNote = (): boolean =>
      !isAmongVerses(text, rows, index) &&
      (followsNote(index) ? endsSentence(text, rows[index]) || isGloss(index) : !areVerses && isGloss(index))
    // Two verses run together are long as well.
    const isLongNote = (): boolean => isLong(index) && (!areVerses || rows[index].syllables > 24 || rows[index].gap > 0)
    if (!isReference(index) && !isLongNote() && !isShortNote()) continue
    const isTitle = rows[index].gap > 1 && rows[index + 1]?.gap > 0 && !endsSentence(text, rows[index])
    const isPlaced = text[rows[index].start] === '↑' || followsNote(index) || followsVerses(index)
    const number = Number(markOf(textOf(text, rows[index])))
    if (isTitle || !isPlaced || number === lastRefused + 1) {
      refused += Number(isLong(index))
      lastRefused = isLong(index) ? number : NaN
    } else {
      lastRefused = NaN
      markNote(text, rows, index)
      taken.push(index)
    }
  }
  if (refused <= taken.length / 2) return
  for (const from of taken) {
    for (let index = from; index === from || rows[index]?.continues; index++)
      Object.assign(rows[index], { kind: null, continues: false })
  }
}
