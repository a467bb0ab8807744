// Which column of a table is its text, and which are notes on it.
import { SURE_SCORE, verseScore } from '../../../src-shared/text/which-is-verse.ts'
import { readName } from './names.ts'
import { LINE_END } from './row-parser.ts'

/** A score that free verse reaches. */
export const MAY_BE_VERSE = 0.5
/** What a name such as `verso` adds to a column's score, and by how much the best must lead. */
const [NAME_BONUS, LEAD] = [0.3, 0.1]
const MOST_COLUMNS = 500

/** What a table's first rows show of one column. */
export interface Sample {
  column: number
  name: ReturnType<typeof readName>
  /** One for each row, trimmed. */
  cells: string[]
  letters: number
  lines: number
  score: number
}

export function samplesOf(header: readonly string[], rows: readonly string[][]): Sample[] {
  const width = Math.min(MOST_COLUMNS, Math.max(header.length, ...rows.map((row) => row.length)))
  return Array.from({ length: width }, (_, column) => {
    const cells = rows.map((row) => row[column]?.trim() ?? '')
    const letters = cells.reduce((sum, cell) => sum + cell.replace(/\P{L}+/gu, '').length, 0)
    const lines = cells.flatMap((cell) => cell.split(LINE_END, 50))
    const name = readName(header[column] ?? '')
    return { column, name, cells, letters, lines: lines.length, score: scoreOfLines(lines) }
  })
}

/** A refrain, or a poem given twice, repeats lines. A column of titles repeats them far more. */
export function scoreOfLines(lines: readonly string[]): number {
  const filled = lines.filter((line) => /\p{L}/u.test(line))
  const distinct = [...new Set(filled)]
  return verseScore(distinct.length >= 8 && distinct.length > filled.length / 4 ? distinct : filled)
}

export const isNamedText = ({ name }: Sample): boolean => name.meaning === 'text' || name.meaning === 'verse'

/** A line or two may have a verse's length by chance. */
export const scansSurely = ({ score, lines }: Sample): boolean => score >= SURE_SCORE && lines >= 4

/** The column that scans; else the one with far more letters than any other; else null. */
export function guessTextColumn(samples: readonly Sample[]): { column: number; isSure: boolean } | null {
  const wordiest = wordiestOf(samples)
  const worth = (sample: Sample): number => sample.score + (isNamedText(sample) ? NAME_BONUS : 0)
  const [best, next] = samples
    .filter((sample) => isNamedText(sample) || (mayBeText(sample) && sample.lines >= 4))
    .toSorted((a, b) => worth(b) - worth(a))
  const scans = best !== undefined && worth(best) >= SURE_SCORE && (!next || worth(best) - worth(next) >= LEAD)
  // A column of first lines scans as well as the poems beside it.
  const isWhole =
    wordiest?.name.meaning !== 'note' &&
    wordiest !== undefined &&
    (wordiest.score >= SURE_SCORE || (isNamedText(wordiest) && !(scans && isNamedText(best))))
  const chosen =
    scans && !isWhole
      ? best
      : (wordiestOf(samples.filter(({ name }) => name.meaning !== 'note' || !hasRival(samples))) ?? wordiest)
  return chosen ? { column: chosen.column, isSure: isNamedText(chosen) && chosen.score >= SURE_SCORE } : null
}

/** A column named `testo` may hold the paraphrase of one named `verso`. */
export function verseBeside(text: Sample, samples: readonly Sample[]): Sample | undefined {
  if (text.score >= MAY_BE_VERSE) return undefined
  const isNamed = (sample: Sample): boolean => isNamedText(sample) || sample.name.meaning === 'poem'
  // A first line does not displace the long passage that it names.
  return samples.find((sample) => isNamed(sample) && scansSurely(sample) && 4 * sample.letters > text.letters)
}

/** The columns of a paraphrase, a translation or a commentary beside a column of verse. */
export function noteColumns(text: Sample, samples: readonly Sample[]): number[] {
  if (text.score < MAY_BE_VERSE) return []
  const isNote = (sample: Sample): boolean =>
    sample.name.meaning === 'note' || ((mayBeText(sample) || isNamedText(sample)) && isWordy(sample))
  return samples.filter((sample) => sample !== text && isNote(sample)).map(({ column }) => column)
}

function mayBeText({ name }: Sample): boolean {
  return name.meaning === null || name.meaning === 'poem' || name.meaning === 'stanza'
}

/** Its cells are phrases, and differ. */
function isWordy({ cells }: Sample): boolean {
  const phrases = new Set(cells.filter((cell) => /\p{L}\S* \S*\p{L}\S* \S*\p{L}/u.test(cell.slice(0, 200))))
  return phrases.size > cells.filter((cell) => cell !== '').length / 2
}

/** Some column that is not named as a note could be the text. */
function hasRival(samples: readonly Sample[]): boolean {
  return samples.some((sample) => (isNamedText(sample) || mayBeText(sample)) && isWordy(sample))
}

function wordiestOf(samples: readonly Sample[]): Sample | undefined {
  const [most, next] = samples.toSorted((a, b) => b.letters - a.letters)
  return most?.letters > 2 * (next?.letters ?? 0) ? most : undefined
}
