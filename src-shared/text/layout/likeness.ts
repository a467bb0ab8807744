import { rhymesAmong } from './endings.ts'
import { LONGEST_VERSE, median, shareOf, type Row } from './rows.ts'

/** The share of the rows that have one of the two commonest metres, a rough count being right to within one. */
export function evenness(rows: readonly Row[]): number {
  const lengths = rows.map((row) => row.syllables).filter((length) => length >= 3 && length < LONGEST_VERSE)
  const usual = median(lengths)
  // Hendecasyllables mix with settenari, and with quinari.
  const isPartner = (length: number): boolean => (usual >= 10 && usual <= 11 ? length >= 5 && length <= 7 : false)
  const isMain = (length: number): boolean =>
    usual >= 10 && usual <= 11 ? length >= 9 && length <= 11 : Math.abs(length - usual) <= 1
  const withLong = (length: number): boolean => usual >= 6 && usual <= 7 && length >= 10 && length <= 11
  const credit = lengths.reduce((sum, n) => sum + (isMain(n) ? 1 : isPartner(n) || withLong(n) ? 0.7 : 0), 0)
  // Wrapped prose is even too, and mostly longer than a hendecasyllable.
  return ((usual > 11 ? 0.6 : 1) * credit) / (rows.length || 1)
}

/** From 0 to 2: how far the rows scan and rhyme among themselves. Blank verse comes near 1, and prose near 0.5. */
export function verseLikeness(text: string, rows: readonly Row[]): number {
  return evenness(rows) + shareOf(rhymesAmong(text, rows), Boolean)
}
