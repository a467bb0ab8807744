import { countWords, endsSentence, lastSign, startsInLowerCase, type Row } from './rows.ts'
import { LONGEST_VERSE, markWrapped, runsOn } from './wrapping.ts'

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

/** Decides every row that is still undecided. `sections` holds the rows between headings. */
export function markVerseOrProse(text: string, sections: readonly Row[][]): void {
  const blocksBySection = sections.map(blocksOf)
  markWrapped(text, blocksBySection.flat())
  const runsBySection = blocksBySection.map((blocks) => blocks.flatMap((block) => runsOf(text, block)))
  const tallies = sections.map((rows, index) => tally(rows, runsBySection[index]))
  const whole = tallies.reduce((sum, one) => ({ verse: sum.verse + one.verse, prose: sum.prose + one.prose }), {
    verse: 0,
    prose: 0,
  })
  runsBySection.forEach((runs, index) => {
    // The whole text counts for a few rows, which decides only a section with little to say for itself.
    const weight = 3 / (whole.verse + whole.prose || 1)
    const verse = tallies[index].verse + weight * whole.verse
    const prose = tallies[index].prose + weight * whole.prose
    const lean = verse + prose === 0 ? 0 : (CLEAR * (verse - prose)) / (verse + prose)
    if (isAllVerse(sections[index], runs)) {
      for (const row of sections[index]) row.kind ??= 'verse'
      return
    }
    let afterVerse = false
    for (const { rows, evidence, amidProse } of runs) {
      const isAlone = whole.verse + whole.prose === 0 && runs.length === 1 && rows.length === 1
      // A song within a tale goes on from stanza to stanza.
      const context: number = amidProse
        ? Math.min(lean, lean * 2)
        : afterVerse && rows.length > 1
          ? Math.max(lean, 0)
          : lean
      afterVerse = isAlone ? isVerseByItself(text, rows[0]) : evidence + context > 0
      for (const row of rows) row.kind = afterVerse ? 'verse' : 'prose'
    }
  })
  for (const block of blocksBySection.flat()) settleLongRows(text, block)
}

/**
 * Prose does not go far without a long row. Where there is none the section is judged as a whole, which keeps the
 * quick exchanges of a scene, or a poem's stanzas of whole sentences, from being taken for dialogue.
 */
function isAllVerse(rows: readonly Row[], runs: readonly Run[]): boolean {
  if (rows.some((row) => row.kind === 'prose' || (row.kind === null && row.syllables > LONGEST_VERSE))) return false
  const isStanza = (run: Run, index: number): boolean =>
    run.rows.length > 1 && run.rows.length === runs[index - 1]?.rows.length
  const evidence = runs.reduce((sum, run) => sum + Math.max(run.evidence, -1), 0)
  return evidence + 2 * runs.filter(isStanza).length >= CLEAR
}

function blocksOf(rows: readonly Row[]): Row[][] {
  const blocks: Row[][] = []
  let opens = true
  for (const row of rows) {
    opens ||= row.opens
    if (row.kind !== null) continue
    if (opens) blocks.push([])
    blocks[blocks.length - 1].push(row)
    opens = false
  }
  return blocks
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
    if (syllables > 12 && rows.slice(index + 1, index + 4).some((later) => rhymes(text, row, later))) evidence += 2
    // Each row of a dialogue is a sentence, while verses run on.
    const sign = lastSign(text, row)
    if (startsInLowerCase(text, next) || sign === ',' || sign === ';') evidence += 1.2
    else evidence += '.!?…:'.includes(sign) ? -0.9 : 0.3
  })
  return evidence
}

/** By eye: the last three letters are the same. */
function rhymes(text: string, row: Row, other: Row): boolean {
  const ending = ({ end }: Row): string =>
    text
      .slice(Math.max(0, end - 10), end)
      .replace(/\P{L}/gu, '')
      .slice(-3)
  return ending(row) === ending(other)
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
    row.kind = amidVerse && row.syllables <= 26 && block.length > 2 ? 'verse' : 'prose'
  })
}
