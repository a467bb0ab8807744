// Rows of a verse's length that are not the poem's: arguments, titles, dates, notes with no call.
import { fillsWidth, Habits, LACUNA } from './habits.ts'
import { evenness } from './likeness.ts'
import { endsSentence, lastSign, shareOf, startsInLowerCase, textOf, type Row } from './rows.ts'
import { blocksOf } from './spacing.ts'
import { LONGEST_ARGUMENT } from './wrapping.ts'

/** In rows: how many verses on each side show the poem's habits, and the fewest that can. */
const [SAMPLE, LEAST_SAMPLE] = [40, 6]
/** In log odds. Rows are left out from the first, and with no doubt from the second. */
const [LIKELY, CERTAIN] = [6, 12]

/** Where a block stands in its poem. */
interface Setting {
  habits: Habits
  isFirst: boolean
  isLast: boolean
  inPlay: boolean
  before: readonly Row[]
  after: readonly Row[]
}

/** `sections` holds the rows between headings, which have been told as verse or prose. */
export function markStrangers(text: string, sections: readonly Row[][]): void {
  for (const rows of sections) trimArgument(text, rows)
  const bySection = sections.map((rows) => rows.filter((row) => row.kind === 'verse'))
  let all: Row[] | undefined
  let from = 0
  bySection.forEach((verses, index) => {
    const around = (): Row[] =>
      (all ??= bySection.flat()).slice(Math.max(0, from - SAMPLE), from + verses.length + SAMPLE)
    if (verses.length > 0) markInSection(text, sections[index], verses, around)
    from += verses.length
  })
  // Where most of the poems have an argument, one more is no surprise.
  const openings = sections.flatMap((rows, index) =>
    bySection[index].length > 0 ? blocksOf(rows.slice(0, SAMPLE), 'verse', 'note').slice(0, 1) : [],
  )
  if (openings.length < 3 || shareOf(openings, ([row]) => row.kind === 'note') < 0.6) return
  for (const block of openings)
    if (block[0].doubt === 'unlikeThePoem' || (block[0].doubt === 'oddVerse' && block.length > 1))
      leaveOut(block, true, true)
}

function markInSection(text: string, section: readonly Row[], verses: readonly Row[], around: () => Row[]): void {
  const blocks = blocksOf(section, 'verse')
  const inPlay = section.some((row) => row.kind === 'speaker')
  const habitsAround = (from: number, to: number): Habits | null => {
    const near = verses.slice(Math.max(0, from - SAMPLE), from).concat(verses.slice(to, to + SAMPLE))
    const kept = near.filter((row) => row.kind === 'verse')
    return kept.length < LEAST_SAMPLE ? null : new Habits(text, kept)
  }
  let [from, isFirst] = [0, true]
  blocks.forEach((block, index) => {
    const [before, after] = [blocks[index - 1] ?? [], blocks[index + 1] ?? []]
    const isSuspect = block.length <= SAMPLE && !isPlainlyVerse(text, block, before.at(-1))
    const habits = isSuspect ? habitsAround(from, from + block.length) : null
    if (habits) {
      const isLast = after.length === 0 || (after.length === 1 && index === blocks.length - 2)
      const setting = { habits, isFirst, isLast, inPlay, before, after }
      if (block.length === 1) judgeLoneRow(text, block[0], setting)
      else judgeBlock(text, block, setting)
    } else if (isSuspect && blocks.length > 1)
      judgeByWords(
        text,
        block,
        around().filter((row) => !block.includes(row)),
      )
    isFirst &&= block[0].kind !== 'verse'
    from += block.length
  })
}

/** It rhymes. One row may do so by chance, and must also be as long as the verse before it, and have no year. */
function isPlainlyVerse(text: string, block: readonly Row[], before: Row | undefined): boolean {
  const [row] = block
  if (block.length > 1) return shareOf(block, ({ rhymes }) => rhymes) > 0.6
  return row.rhymes && Math.abs(row.syllables - (before?.syllables ?? 0)) <= 2 && !/\d{4}/.test(textOf(text, row))
}

function leaveOut(rows: readonly Row[], isCertain: boolean, areParagraph = false): void {
  rows.forEach((row, index) => {
    row.kind = 'note'
    row.continues = areParagraph && index > 0
    row.doubt = isCertain ? null : 'unlikeThePoem'
  })
}

/** A very short poem shows no habits, and those of its book may not be its own. */
function judgeByWords(text: string, block: readonly Row[], others: readonly Row[]): void {
  const { words } = new Habits(text, others).against(block)
  if (others.length >= 3 && words >= Math.max(4, 3.5 * block.length)) leaveOut(block, words >= 7)
}

function judgeLoneRow(text: string, row: Row, { habits, isFirst, isLast, inPlay, before, after }: Setting): void {
  const { form, words } = habits.against([row])
  const goesOn = startsInLowerCase(text, { start: row.start, end: row.start + 1 })
  if (words >= 4 && form + words >= 4 && !goesOn) return leaveOut([row], form + words >= 5)
  if (isLast && after.length === 0 && words >= 2 && form >= 3 && !goesOn && !inPlay) return leaveOut([row], false)
  if (form + words < 1 || (row.rhymes && habits.fitsMetre(row))) return
  const opensPoem = isFirst || (row.gap > after[0]?.gap && endsSentence(text, before[before.length - 1]))
  const isAboveStanza = after.length > (isFirst ? 0 : 1) && !startsInLowerCase(text, after[0])
  const isWorded = !goesOn && !',;!?…'.includes(lastSign(text, row))
  if (opensPoem && isAboveStanza && isWorded && !inPlay && (habits.isRhymed || !habits.fitsMetre(row))) {
    row.kind = 'heading'
    if (habits.fitsMetre(row) && row.syllables > 7 && words === 0) row.doubt = 'titleOrVerse'
  } else if (form + words >= 3.5 && !inPlay) {
    // A verse that had strayed from its stanza would have left that one short.
    const isBetweenStanzas = before.length >= 3 && before.length === after.length && habits.isRhymed
    if (isBetweenStanzas && isWorded) leaveOut([row], false)
    else row.doubt = 'oddVerse'
  }
}

function judgeBlock(
  text: string,
  block: readonly Row[],
  { habits, isFirst, isLast, inPlay, before, after }: Setting,
): void {
  const isAtEdge = isFirst || isLast
  if (!(isAtEdge && block.length <= 6) && habits.formAgainst(block) < -0.5 * block.length) return
  const { form, words: own } = habits.against(block)
  const words = own + (isEnclosed(text, block) && !isEnclosed(text, isFirst ? after : before) ? 3.5 : 0)
  if (isAtEdge && own >= 4 * block.length) return leaveOut(block, true)
  if (own < 4 && block.some((row) => LACUNA.test(textOf(text, row)))) return
  const isParagraph = fillsWidth(text, block, 0.12) && isRunOn(text, block)
  const wrapping = !isParagraph ? 0 : (fillsWidth(text, block, 0) ? 1 : 0.3) * (block.length - 1)
  const hasStanzaShape = block.length === (isFirst ? after : before).length
  const shape = hasStanzaShape ? (isParagraph ? 0 : -4) : isParagraph && isFirst ? 2 : 0
  const evidence = form + words + wrapping + shape + (isAtEdge ? 1 : -3)
  if (evidence < LIKELY || evidence < 1.2 * block.length) {
    const isClose = isAtEdge && isParagraph && evidence >= LIKELY - 2 && form > 0 && !isInMetre(block, words) && !inPlay
    if (isClose) for (const row of block) row.doubt = 'oddVerse'
    return
  }
  const isEpigraph = isFirst && block.length <= 4 && form >= 2.5 * block.length
  const leastWords = isEpigraph ? 2 : Math.max(isAtEdge ? 3.5 : 5, block.length)
  const isProse =
    words >= leastWords ||
    (isParagraph && (isAtEdge || wrapping + words >= 3) && (block.length > 2 || words > 0 || isFirst))
  if (isProse && !isInMetre(block, words)) leaveOut(block, evidence >= CERTAIN && words > 0, isParagraph)
  else if (!inPlay && evidence >= 2.5 * block.length && evenness(block) < 0.7)
    for (const row of block) row.doubt = 'oddVerse'
}

/** In square brackets, or between the signs of italics. */
function isEnclosed(text: string, block: readonly Row[]): boolean {
  if (block.length === 0) return false
  const [first, last] = [text[block[0].start], text.slice(block[block.length - 1].end - 2, block[block.length - 1].end)]
  return '[_*'.includes(first) && last.includes(first === '[' ? ']' : first)
}

/** A stanza in a metre of its own. */
function isInMetre(block: readonly Row[], words: number): boolean {
  const lengths = block.map((row) => row.syllables)
  return words < 3.5 && Math.max(...lengths) - Math.min(...lengths) <= 1 && Math.max(...lengths) <= 11
}

/** With no blank line under it, an argument is the first rows of the first stanza. Some may have been taken for prose. */
function trimArgument(text: string, section: readonly Row[]): void {
  const [block = [], ...rest] = blocksOf(section.slice(0, LONGEST_ARGUMENT + SAMPLE), 'verse', 'prose')
  // The shortest that will do, so that no verse goes with it.
  for (let length = 2; length <= Math.min(LONGEST_ARGUMENT, block.length - 2); length++) {
    const rows = block.slice(0, length)
    if (startsInLowerCase(text, block[length]) || !fillsWidth(text, rows, 0.12)) continue
    const verses = block.slice(length, length + SAMPLE).concat(...rest)
    if (shareOf(rows, (row) => row.rhymes) > 0.5 || verses.length < LEAST_SAMPLE) continue
    if (verses.slice(0, LEAST_SAMPLE).some((row) => row.kind !== 'verse')) continue
    const { form, words } = new Habits(text, verses).against(rows)
    const evidence = form + words + (fillsWidth(text, rows, 0) ? length - 1 : 0) - 1.2 * length + 2
    if (evidence > LIKELY && !isInMetre(rows, words) && isRunOn(text, rows)) return leaveOut(rows, false, true)
  }
}

/** Wrapped rows go on in lower case, and seldom end at a pause as verses do. */
function isRunOn(text: string, rows: readonly Row[]): boolean {
  const pauses = shareOf(rows.slice(0, -1), (row) => ',;:.!?'.includes(lastSign(text, row)))
  if (rows.length > 3 && pauses > 0.6) return false
  return rows.slice(1).some((row) => startsInLowerCase(text, row))
}
