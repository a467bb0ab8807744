// What an edition of verse adds to it: a title page, prefaces, arguments, commentary and a colophon.
import { Habits } from './habits.ts'
import { numeralOf } from './headings.ts'
import { labelAt, type Label } from './labels.ts'
import { evenness } from './likeness.ts'
import { shareOf, textOf, type Row } from './rows.ts'
import { blocksOf } from './spacing.ts'

/** In rows. */
const [SAMPLE, LONGEST_QUOTATION] = [120, 14]

/** In characters. More prose than this, and than the verse, is a work of its own. */
const SHORT_PREFACE = 2000

/** The rows from one heading to the next. */
interface Division {
  headings: Row[]
  rows: Row[]
}

const sizeOf = (rows: readonly Row[], kind: Row['kind']): number =>
  rows.reduce((sum, row) => sum + (row.kind === kind ? row.end - row.start : 0), 0)
const sizeIn = (divisions: readonly Division[], kind: Row['kind']): number =>
  divisions.reduce((sum, { rows }) => sum + sizeOf(rows, kind), 0)
const versesOf = (rows: readonly Row[]): Row[] => rows.filter((row) => row.kind === 'verse')

/** In a book of prose nothing is changed: its preface is as much its text as its chapters are. */
export function markApparatus(text: string, rows: readonly Row[]): void {
  const labelOf = (row: Row): Label | undefined => labelAt(text, row)
  const divisions: Division[] = [{ headings: [], rows: [] }]
  for (const row of rows) {
    const isHeading = (row.kind === 'heading' && !row.minor) || labelOf(row) !== undefined
    if (isHeading && divisions[divisions.length - 1].rows.length > 0) divisions.push({ headings: [], rows: [] })
    divisions[divisions.length - 1][isHeading ? 'headings' : 'rows'].push(row)
  }
  const labelsOf = ({ headings }: Division): Row[] => headings.slice(-2).filter(labelOf)
  const inVerse = new Set(divisions.filter(({ rows }) => holdsPoem(rows)))
  const isPoem = (division: Division): boolean =>
    inVerse.has(division) && division.rows.some((row) => row.kind === 'verse')
  const unlabelled = divisions.filter((division) => labelsOf(division).length === 0 || isPoem(division))
  if (inVerse.size === 0 || sizeIn(unlabelled, 'verse') <= sizeIn(unlabelled, 'prose') / 2) return
  const poems = divisions.filter((one) => isPoem(one) && !labelsOf(one).some((row) => labelOf(row) === 'editor'))
  const verses: Row[] = []
  for (const { rows } of poems) for (const row of rows) if (row.kind === 'verse') verses.push(row)
  if (verses.length === 0) return
  const middle = Math.max(0, (verses.length - SAMPLE) >> 1)
  const habits = new Habits(text, verses.slice(middle, middle + SAMPLE))

  for (const division of divisions) {
    const last = labelsOf(division).at(-1)
    const isTitled = last !== division.headings.at(-1) && isPoem(division)
    if (last && !isTitled) markLabelled(division, last, labelOf(last)!, habits)
  }
  const [first, last] = [divisions.findIndex(isPoem), divisions.findLastIndex(isPoem)]
  if (first < 0) return
  const body = divisions.slice(first, last + 1)
  const isVerseBook = isMostlyVerse(body)
  if (isVerseBook) for (const division of body) markArgument(division.rows)
  const outside = [divisions.slice(0, first), divisions.slice(last + 1)]
  const mayDropProse = isVerseBook && sizeIn(outside.flat(), 'prose') < sizeIn(body, 'verse') + SHORT_PREFACE
  markOutside(text, outside[0].toReversed(), habits, mayDropProse)
  markOutside(text, outside[1], habits, mayDropProse)
}

function holdsPoem(rows: readonly Row[]): boolean {
  if (sizeOf(rows, 'verse') <= sizeOf(rows, 'prose') / 2) return false
  const blocks = blocksOf(rows, 'verse')
  const isOfOneShape = (block: Row[], n: number): boolean =>
    block.length > 1 && block.length === blocks[n + 1]?.length && block.length === blocks[n + 2]?.length
  const isRhymed = (verses: Row[]): boolean => verses.length >= 8 && shareOf(verses, (row) => row.rhymes) > 0.7
  return blocks.some(isStanza) || shareOf(blocks, isOfOneShape) > 0.3 || isRhymed(blocks.flat())
}

/** Rows that rhyme, or that are too many and too even to be anything but verse. */
function isStanza(block: readonly Row[]): boolean {
  const rhymed = shareOf(block, (row) => row.rhymes)
  return (
    block.length >= 2 &&
    ((rhymed > 0.6 && evenness(block) >= 0.5) || (block.length >= 6 && evenness(block) >= 0.8) || block.length >= 16)
  )
}

/** Prose that only stands above the verses does not count against them. */
function isMostlyVerse(divisions: readonly Division[]): boolean {
  const above = divisions.reduce((sum, { rows }) => sum + sizeOf(aboveVerses(rows), 'prose'), 0)
  return sizeIn(divisions, 'prose') - above <= 0.1 * sizeIn(divisions, 'verse')
}

function aboveVerses(rows: readonly Row[]): Row[] {
  return rows.slice(
    0,
    Math.max(
      0,
      rows.findIndex((row) => row.kind === 'verse'),
    ),
  )
}

function leaveOut(rows: readonly Row[], doubt: Row['doubt']): void {
  for (const block of blocksOf(rows, 'verse', 'prose')) {
    const isQuotation = block.length > 1 && block.every((row) => row.kind === 'verse')
    for (const row of block)
      Object.assign(row, { kind: 'note', doubt: doubt !== 'quotedVerse' || isQuotation ? doubt : null })
  }
}

function markLabelled({ rows }: Division, heading: Row, kind: Label, habits: Habits): void {
  const blocks = blocksOf(rows, 'verse', 'prose')
  const isVerse = (block: Row[]): boolean => {
    if (block.some((row) => row.kind === 'prose')) return false
    const { form, words } = habits.against(block.slice(0, SAMPLE))
    if (kind === 'editor')
      return isStanza(block) && shareOf(block, (row) => row.rhymes) > (habits.isRhymed ? 0.6 : 0) && words < 3
    return isStanza(block) || form + words < (kind === 'argument' ? 0.5 : 1.5) * block.length
  }
  // The poem may follow with no heading of its own. Under a preface, verses with more prose after them are quoted.
  let end = kind === 'argument' ? blocks.findIndex(isVerse) : blocks.findLastIndex((block) => !isVerse(block)) + 1
  if (end < 0) end = blocks.length
  const [before, rest] = [blocks.slice(0, end), blocks.slice(end).flat()]
  const quoted = before.filter(isVerse).flat()
  const proseSize = sizeOf(rows, 'prose')
  if (sizeOf(quoted, 'verse') > sizeOf(before.flat(), 'verse') / 2 + 1.5 * proseSize) {
    end = blocks.findIndex(isVerse)
  } else if (kind !== 'argument' && rest.length < LONGEST_QUOTATION / 2 && proseSize > 4 * sizeOf(rest, 'verse'))
    end = blocks.length
  if (end === 0 && blocks.length > 0) return
  for (const block of blocks.slice(0, end)) leaveOut(block, isVerse(block) ? 'quotedVerse' : null)
  heading.kind = 'note'
}

/** Among poems, prose above the first verse is an argument. */
function markArgument(rows: readonly Row[]): void {
  if (sizeOf(rows, 'verse') > sizeOf(rows, 'prose')) leaveOut(aboveVerses(rows), null)
}

/** The divisions before the first poem, or after the last, the nearest first. */
function markOutside(text: string, divisions: readonly Division[], habits: Habits, mayDropProse: boolean): void {
  if (divisions.length === 0) return
  const short = divisions.flatMap(({ headings, rows }) => headings.concat(versesOf(rows))).slice(0, SAMPLE)
  const hasImprint = habits.isEven && habits.against(short).words >= 5
  let isOutside = false
  for (const { headings, rows } of divisions) {
    const verses = versesOf(rows)
    const isProse = sizeOf(rows, 'prose') > sizeOf(rows, 'verse')
    const { form, words } = habits.against(verses.slice(0, SAMPLE))
    const titles = habits.against(headings).words
    const count = Math.min(SAMPLE, verses.length)
    const evidence = form + words + Math.min(4, titles) + (isOutside || (hasImprint && count <= 3) ? 3 : 0)
    const isNumbered = headings.some((row) => /\b(?:\d{1,3}|[IVXLC]+)\.?$/.test(textOf(text, row)))
    const isBookish =
      words + titles >= Math.max(2, count / 2) || (!isNumbered && count <= (isOutside || form >= 3 * count ? 8 : 3))
    const isMatter = isProse ? mayDropProse : evidence >= Math.max(2, count) && isBookish
    if (count === 0 && !isProse) continue
    if (!isMatter) {
      if (!isProse && evidence >= Math.max(3, 1.5 * count)) for (const row of verses) row.doubt = 'oddVerse'
      continue
    }
    isOutside = true
    const first = rows.find((row) => row.kind === 'prose')
    leaveOut(rows, isProse ? 'quotedVerse' : words + titles < 3 + count / 2 ? 'outsideThePoem' : null)
    if (isProse && first) first.doubt = 'outsideThePoem'
    for (const row of headings) if (numeralOf(textOf(text, row))) row.kind = 'note'
  }
}
