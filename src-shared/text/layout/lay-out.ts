import type { LineKind, TextDocument } from '../document.ts'
import { markDrama } from './drama.ts'
import { markFurniture } from './furniture.ts'
import { countWords, splitRows, type Row } from './rows.ts'
import { gatherSections } from './sections.ts'
import { findBlocks } from './spacing.ts'
import { markNumberedHeadings, markTitles } from './titles.ts'
import { joinSteppedVerses, trimVerseNumbers } from './verse-margins.ts'
import { markVerseOrProse } from './verse-or-prose.ts'
import { runsOn } from './wrapping.ts'

export interface LayoutOptions {
  /** Takes all the counted lines as verse, or as prose. */
  kind?: 'verse' | 'prose'
  /** What markup has told of some lines, by the offset of their first character. */
  known?: ReadonlyMap<number, LineKind>
  /** The text is one passage, such as a table's cell: it has no headings, speakers or furniture. */
  bare?: boolean
}

/** Finds the sections, verses and paragraphs of a plain text, from the look of its lines. The text is not changed. */
export function layOut(text: string, { kind, known, bare }: LayoutOptions = {}): TextDocument {
  const all = splitRows(text)
  if (known) for (const row of all) row.kind = known.get(row.start) ?? null
  const isList = kind !== 'verse' && isWordList(text, all)
  if (!bare && !isList) markFurniture(text, all)
  let rows = findBlocks(text, all)
  if (!bare && !isList) {
    const capitalsStandOut = rows.filter((row) => row.capitals && row.syllables > 5).length < rows.length / 2
    markNumberedHeadings(text, rows)
    rows = markDrama(text, rows, capitalsStandOut)
    if (rows.length > 0) markTitles(text, rows, capitalsStandOut)
  }

  if (kind === 'verse') for (const row of rows) row.kind ??= 'verse'
  else if (kind === 'prose' || isList) markProse(text, rows)
  else markVerseOrProse(text, betweenHeadings(rows))
  trimVerseNumbers(text, rows)
  joinSteppedVerses(rows)
  joinRunOnProse(text, rows)

  const asides = all.filter((row) => row.kind === 'furniture' || row.kind === 'note')
  const inOrder = asides.length === 0 ? rows : rows.concat(asides).sort((a, b) => a.start - b.start)
  return { text, sections: gatherSections(text, inOrder) }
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
