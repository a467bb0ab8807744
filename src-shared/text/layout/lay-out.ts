import type { LineKind, Section, TextDocument } from '../document.ts'
import { markApparatus } from './apparatus.ts'
import { findCalls, hideCalls, setCallsApart, type Call } from './calls.ts'
import { partColumns } from './columns.ts'
import { markDrama } from './drama.ts'
import { markEclogues } from './eclogues.ts'
import { findRhymes } from './endings.ts'
import { markFurniture } from './furniture.ts'
import { markNotes } from './notes.ts'
import { countWords, splitRows, type Row } from './rows.ts'
import { gatherSections } from './sections.ts'
import { findBlocks } from './spacing.ts'
import { markStrangers } from './strangers.ts'
import { markNumberedHeadings, markTitles } from './titles.ts'
import { joinSteppedVerses, trimVerseNumbers } from './verse-margins.ts'
import { markVerseOrProse } from './verse-or-prose.ts'
import { runsOn } from './wrapping.ts'

export interface LayoutOptions {
  /** Takes all the counted lines as verse, or as prose. */
  kind?: 'verse' | 'prose'
  /** What markup has told of some lines, by the offset of their first character. */
  known?: ReadonlyMap<number, LineKind>
  /** The text is one passage, such as a table's cell: it has no headings or furniture, and is no play. */
  bare?: boolean
  /** The markup has told what is verse and what is prose, and any counted line that it has not told is verse. */
  marksVerse?: boolean
}

/** Finds the sections, verses and paragraphs of a plain text, from the look of its lines. The text is not changed. */
export function layOut(whole: string, { kind, known, bare, marksVerse }: LayoutOptions = {}): TextDocument {
  const printed = splitRows(whole)
  if (known) for (const row of printed) row.kind = known.get(row.start) ?? null
  const isList = kind !== 'verse' && !marksVerse && isWordList(whole, printed)
  const isBook = !bare && !isList
  if (isBook) markFurniture(whole, printed)
  const { rows: all, beside } = isBook && kind !== 'prose' ? partColumns(whole, printed) : { rows: printed, beside: [] }
  const calls = isList || kind === 'prose' ? [] : callsAndNotes(whole, all, isBook)
  const text = hideCalls(whole, all, calls)

  let rows = findBlocks(text, all)
  const asides = all.filter((row) => row.kind === 'furniture' || row.kind === 'note').concat(beside)
  if (isBook) {
    const capitalsStandOut = rows.filter((row) => row.capitals && row.syllables > 5).length < rows.length / 2
    markNumberedHeadings(text, rows)
    rows = markDrama(text, rows, capitalsStandOut)
    if (rows.length > 0) markTitles(text, rows, capitalsStandOut)
  }
  if (kind !== 'prose' && !isList) rows = markEclogues(text, rows)

  if (kind === 'verse' || marksVerse) for (const row of rows) row.kind ??= 'verse'
  else if (kind === 'prose' || isList) markProse(text, rows)
  else markVerseOrProse(text, betweenHeadings(rows))
  joinRunOnProse(text, rows)
  if (isBook && !kind) {
    const verses = betweenHeadings(rows).map((section) => section.filter((row) => row.kind === 'verse'))
    for (const section of verses) findRhymes(text, section)
    markApparatus(text, rows)
    if (!marksVerse) markStrangers(text, betweenHeadings(rows))
  }
  trimVerseNumbers(text, rows)
  joinSteppedVerses(rows)

  const inOrder = asides.length === 0 ? rows : rows.concat(asides).sort((a, b) => a.start - b.start)
  return { text: whole, sections: withCalls(text, gatherSections(text, inOrder), calls) }
}

/** Marks the notes, and gives the calls. Either may have been typed as the text that markup declares. */
function callsAndNotes(text: string, rows: readonly Row[], hasNotes: boolean): Call[] {
  const declared = rows
    .filter(({ kind }) => kind === 'verse' || kind === 'prose')
    .map((row) => ({ row, kind: row.kind }))
  for (const { row } of declared) row.kind = null
  const found = findCalls(text, rows)
  if (hasNotes) markNotes(text, rows, found)
  const calls = found.filter((call) => call.isSure && rows[call.row].kind === null)
  for (const { row, kind } of declared) row.kind ??= kind
  return calls
}

function withCalls(text: string, sections: Section[], calls: readonly Call[]): Section[] {
  const waiting = calls.toReversed()
  return sections.map((section, index) => {
    const limit = sections[index + 1]?.lines[0].start ?? Infinity
    return waiting.length === 0 ? section : { ...section, lines: setCallsApart(text, section.lines, waiting, limit) }
  })
}

function isWordList(text: string, rows: readonly Row[]): boolean {
  let phrases = 0
  return rows.every((row) => row.kind === null && (phrases += Number(countWords(text, row) > 1)) <= rows.length / 10)
}

function betweenHeadings(rows: readonly Row[]): Row[][] {
  const sections: Row[][] = [[]]
  for (const row of rows) {
    if (row.kind === 'heading' && !row.minor) sections.push([])
    else sections[sections.length - 1].push(row)
  }
  return sections
}

function markProse(text: string, rows: readonly Row[]): void {
  rows.forEach((row, index) => {
    row.kind ??= 'prose'
    row.continues = row.kind === 'prose' && !row.opens && (row.gap === 0 || runsOn(text, rows[index - 1], row))
  })
}

/** Rows of prose that were too uneven to be seen as wrapped still belong together where a sentence runs on. */
function joinRunOnProse(text: string, rows: readonly Row[]): void {
  rows.forEach((row, index) => {
    const before = rows[index - 1]
    if (row.kind === 'prose' && before?.kind === 'prose' && !row.opens) row.continues ||= runsOn(text, before, row)
  })
}
