// Columns of a table or of a page: which are the text, and which only accompany it.
import { roughSyllables } from '../../../src-shared/text/layout/rough-syllables.ts'
import { SURE_SCORE, verseScore, whichAreVerse } from '../../../src-shared/text/which-is-verse.ts'

/** In lines. A column with such a stretch of rhymed verse holds a poem, whatever prose stands with it. */
const STRETCH = 8
const RHYMED_SCORE = 1.15
/** In vowel groups. */
const LONGEST_HALF = 8
/** A column that is set aside with this score may be verse after all. */
const DOUBTFUL_SCORE = 0.6
const ASIDE_TITLE = /^(?:la |il )?(?:parafrasi|traduzione|versione|commento|spiegazione|paraphrase|translation)\b/i
/** A verse may begin so too. */
const TEXT_TITLE = /^(?:il |la |i )?(?:test[oi]|vers[oi]|poesia|originale?|text)\b/i

export interface ColumnChoice {
  /** For each column. One that is not text is a paraphrase or a commentary. */
  isText: boolean[]
  isDoubtful: boolean
}

/** Null if no column is verse. */
export function chooseColumns(columns: readonly (readonly string[])[]): ColumnChoice | null {
  const isVerse = whichAreVerse(columns)
  const scores = columns.map(verseScore)
  const sizes = columns.map((lines) => lines.reduce((sum, line) => sum + line.length, 0))
  const verseSize = sizes.reduce((sum, size, index) => sum + (isVerse[index] ? size : 0), 0)
  const isSure = scores.some((score) => score >= SURE_SCORE)
  // The short lines of a menu must not displace the page that they stand beside.
  if (verseSize === 0 || (!isSure && sizes.some((size) => size > 4 * verseSize))) return null
  const isText = columns.map((lines, index) => isVerse[index] || holdsPoem(lines))
  return { isText, isDoubtful: scores.some((score, index) => !isText[index] && (score >= DOUBTFUL_SCORE || !isSure)) }
}

/** Double verses may be set with their second halves aligned. Those never open a sentence that the first did not end. */
export function areHalves(left: readonly string[], right: readonly string[]): boolean {
  const goesOn = (half: string, row: number): boolean =>
    /^\P{L}*\p{Ll}/u.test(half) || /[.!?:]\P{L}*$/u.test(left[row].slice(-9))
  return (
    left.length === right.length &&
    [...left, ...right].every((half) => roughSyllables(half) <= LONGEST_HALF) &&
    right.filter(goesOn).length >= 0.9 * right.length
  )
}

function holdsPoem(lines: readonly string[]): boolean {
  for (let at = 0; at + STRETCH <= lines.length; at += 2)
    if (verseScore(lines.slice(at, at + STRETCH)) >= RHYMED_SCORE) return true
  return false
}

/** Whether the first row names the columns. `own` is its cell over `verses`; `isMarked` is the markup's opinion. */
export function namesColumns(
  row: readonly string[],
  own: string,
  verses: readonly string[],
  isMarked = false,
): boolean {
  const words = (text: string): number => text.trim().split(/\s+/, 20).length
  if (row.some((cell) => cell.trim().includes('\n') || words(cell) > 8)) return false
  const lengths = verses.map((verse) => roughSyllables(verse)).sort((a, b) => a - b)
  const shortfall = (lengths[Math.floor(lengths.length / 10)] ?? 0) - roughSyllables(own)
  if (row.some((cell) => ASIDE_TITLE.test(cell.trim())) || (shortfall > 0 && TEXT_TITLE.test(own.trim()))) return true
  return isMarked
    ? shortfall > 0 || row.some((cell) => words(cell) < 4 && !/[,;.]$/.test(cell.trim()))
    : shortfall > 2 && row.every((cell) => words(cell) <= 4)
}
