import { endingOf, findRhymes } from './endings.ts'
import { evenness } from './likeness.ts'
import { countWords, endsSentence, lastSign, LONGEST_VERSE, shareOf, startsInLowerCase, type Row } from './rows.ts'
import { blocksOf } from './spacing.ts'
import { markWrapped, runsOn } from './wrapping.ts'

/** Rows of one block, all short enough to be verses. */
interface Run {
  rows: Row[]
  /** Above 0 it speaks for verse. Roughly in log odds. */
  evidence: number
  /** It shares its block with rows too long to be verses. */
  amidProse: boolean
}

/** Evidence that settles a run, whatever surrounds it. */
const CLEAR = 5
/** In rows of clear verse. With this many and little prose, a text's other short rows are verse as well. */
const VERSE_BOOK = 50
/** In rough syllables. */
const TWO_VERSES = 26

/** Decides every row that is still undecided. `sections` holds the rows between headings. */
export function markVerseOrProse(text: string, sections: readonly Row[][]): void {
  const rhymed = sections.reduce((sum, rows) => sum + markRhymed(text, rows), 0)
  const blocksBySection = sections.map((rows) => blocksOf(rows, null))
  markWrapped(text, blocksBySection.flat(), rhymed)
  const runsByBlock = new Map(blocksBySection.flat().map((block) => [block, runsOf(text, block)]))
  const runsBySection = blocksBySection.map((blocks) => blocks.flatMap((block) => runsByBlock.get(block) ?? []))
  const tallies = sections.map((rows, index) => tally(rows, runsBySection[index]))
  const whole = tallies.reduce((sum, one) => ({ verse: sum.verse + one.verse, prose: sum.prose + one.prose }), {
    verse: rhymed,
    prose: 0,
  })
  const paragraphs = sections.reduce((sum, rows) => sum + tally(rows, []).prose, 0)
  const isVerseBook = whole.verse >= Math.max(VERSE_BOOK, whole.prose, 3 * paragraphs)
  runsBySection.forEach((runs, index) => {
    // The whole text counts for a few rows, which decides only a section with little to say for itself.
    const weight = 3 / (whole.verse + whole.prose || 1)
    const verse = tallies[index].verse + weight * whole.verse
    const prose = tallies[index].prose + weight * whole.prose
    const lean = verse + prose === 0 ? 0 : (CLEAR * (verse - prose)) / (verse + prose)
    for (const blocks of isVerseBook ? betweenParagraphs(blocksBySection[index]) : [blocksBySection[index]]) {
      const [rows, own] = [blocks.flat(), blocks.flatMap((block) => runsByBlock.get(block) ?? [])]
      if (isAllVerse(rows, own, isVerseBook)) for (const row of rows) row.kind ??= 'verse'
    }
    let afterVerse = false
    for (const { rows, evidence, amidProse } of runs) {
      if (rows[0].kind !== null) continue
      const isAlone = whole.verse + whole.prose === 0 && runs.length === 1 && rows.length === 1
      // A song within a tale goes on from stanza to stanza.
      const context: number = amidProse
        ? Math.min(lean, lean * 2)
        : afterVerse && rows.length > 1
          ? Math.max(lean, 0)
          : lean
      afterVerse = isAlone ? isVerseByItself(text, rows[0]) : evidence + context > 0
      const isClose =
        !afterVerse && rows.length >= 3 && (isVerseBook ? evidence > -CLEAR : evidence >= 2 && evenness(rows) > 0.8)
      for (const row of rows)
        Object.assign(row, { kind: afterVerse ? 'verse' : 'prose', doubt: isClose ? 'proseOrVerse' : row.doubt })
    }
  })
  for (const block of blocksBySection.flat()) settleLongRows(text, block)
}

/** A section of short rows that nearly all rhyme needs no weighing. Gives the number of its verses, or 0. */
function markRhymed(text: string, section: readonly Row[]): number {
  const rows = section.filter((row) => row.kind === null)
  findRhymes(text, rows)
  if (rows.length < 8 || rows.some((row) => row.syllables > 12 || row.syllables < 4)) return 0
  if (shareOf(rows, (row) => row.rhymes) < 0.9) return 0
  for (const row of rows) row.kind = 'verse'
  return rows.length
}

/**
 * Prose does not go far without a long row. Where there is none the section is judged as a whole, which keeps the
 * quick exchanges of a scene, or a poem's stanzas of whole sentences, from being taken for dialogue.
 */
function isAllVerse(rows: readonly Row[], runs: readonly Run[], inVerseBook: boolean): boolean {
  const long = rows.filter((row) => row.kind === 'prose' || (row.kind === null && row.syllables > LONGEST_VERSE))
  const isStray = (row: Row): boolean => row.kind === null && row.syllables <= TWO_VERSES && (inVerseBook || !row.opens)
  if (long.length > rows.length / 12 || !long.every(isStray)) return false
  const isStanza = (run: Run, index: number): boolean =>
    run.rows.length > 1 && run.rows.length === runs[index - 1]?.rows.length
  if (inVerseBook && (runs.some((run) => run.rows.length >= 4) || runs.filter(isStanza).length >= 2)) return true
  const evidence = runs.reduce((sum, run) => sum + Math.max(run.evidence, -1), 0)
  return evidence + 2 * runs.filter(isStanza).length >= CLEAR
}

/** The stretches of blocks that no paragraph interrupts. */
function betweenParagraphs(blocks: readonly Row[][]): Row[][][] {
  const stretches: Row[][][] = [[]]
  for (const block of blocks) {
    if (block[0].kind === 'prose' || block[0].syllables > (block.length > 1 ? TWO_VERSES : LONGEST_VERSE))
      stretches.push([])
    else stretches[stretches.length - 1].push(block)
  }
  return stretches.filter((stretch) => stretch.length > 0)
}

function runsOf(text: string, block: readonly Row[]): Run[] {
  const runs: Row[][] = [[]]
  let long = 0
  block.forEach((row, index) => {
    if (row.kind !== null) return
    const before = block[index - 1]
    const endsParagraph = before?.syllables > 24 && runsOn(text, before, row)
    if (row.syllables <= LONGEST_VERSE && !endsParagraph) return void runs[runs.length - 1].push(row)
    long++
    runs.push([])
  })
  const amidProse = long > block.length / 20
  return runs.filter((rows) => rows.length > 0).map((rows) => ({ rows, evidence: weigh(text, rows), amidProse }))
}

function weigh(text: string, rows: readonly Row[]): number {
  let evidence = 0
  rows.forEach((row, index) => {
    const { syllables } = row
    const next = rows[index + 1]
    if (syllables <= 5 && countWords(text, row) === 1) evidence -= 1
    else evidence += syllables > 12 ? -0.3 : syllables >= 9 ? 0.7 : syllables >= 4 ? 0.2 : -0.2
    if ('—–-'.includes(text[row.start])) evidence -= 1
    if (!next) return
    const step = Math.abs(syllables - next.syllables)
    evidence += step <= 1 ? 0.5 : step <= 5 ? -0.2 : -0.6
    const rhymes = (later: Row): boolean => endingOf(text, later) === endingOf(text, row)
    if (syllables > 12 && rows.slice(index + 1, index + 4).some(rhymes)) evidence += 2
    // Each row of a dialogue is a sentence, while verses run on.
    const sign = lastSign(text, row)
    if (startsInLowerCase(text, next) || sign === ',' || sign === ';') evidence += 1.2
    else evidence += '.!?…:'.includes(sign) ? -0.9 : syllables > 12 ? 1.2 : 0.3
  })
  return evidence
}

/** Rows of clear verse, against prose measured in rows of a verse's length. */
function tally(rows: readonly Row[], runs: readonly Run[]): { verse: number; prose: number } {
  let [verse, prose] = [0, 0]
  for (const row of rows) {
    if (row.kind === 'prose' || (row.kind === null && row.syllables > LONGEST_VERSE))
      prose += (row.end - row.start) / 80
  }
  for (const { rows, evidence } of runs) {
    if (evidence >= 2.5) verse += rows.length
    else if (evidence <= -2.5) prose += rows.length
  }
  return { verse, prose }
}

/** With nothing around it, a row is verse if it has a verse's length; a plain sentence must be a hendecasyllable's. */
function isVerseByItself(text: string, row: Row): boolean {
  if (countWords(text, row) < 3) return row.syllables >= 10 && row.syllables <= 11 && countWords(text, row) > 1
  const isSentence = endsSentence(text, row) && !startsInLowerCase(text, row)
  return isSentence ? row.syllables >= 10 && row.syllables <= 11 : row.syllables >= 6 && row.syllables <= 12
}

function settleLongRows(text: string, block: readonly Row[]): void {
  block.forEach((row, index) => {
    if (row.kind !== null) return
    const [before, after] = [block[index - 1], block[index + 1]]
    // Two verses run together are a fault for the scanner to flag, and must not be lost as prose.
    const amidVerse = (before ?? after)?.kind === 'verse' && (after ?? before).kind === 'verse'
    row.kind = amidVerse && row.syllables <= TWO_VERSES && block.length > 2 ? 'verse' : 'prose'
  })
}
