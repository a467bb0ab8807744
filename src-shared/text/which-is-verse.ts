import { roughSyllables } from './layout/rough-syllables.ts'

/** In vowel groups: a double settenario. */
const LONGEST_VERSE = 15
const SAMPLED_LINES = 400
/** Prose is wrapped after any word, while a verse needs a stress at its end. */
const UNSTRESSED_END =
  /(?:^|\s)(?:i|il|l[oae]|gli|un[oa]?|[aeo]d?|d[ia]|in|con|per|tra|fra|che|cui|non|ma|se|[mtscv]i|(?:de|a|da|ne|su)(?:i|l|ll[oae]|gli))$|\p{L}-$/u
/** Between these two scores, a text is verse unless it falls far behind the best. */
const LEAST_SCORE = 0.4
export const SURE_SCORE = 0.85
const FAR_BEHIND = 0.2

/**
 * Tells, of texts that stand side by side, which are verse: one, beside its paraphrase; several; or none. Each text is
 * given as its lines. Lines without a letter, such as verse numbers, are passed over.
 */
export function whichAreVerse(texts: readonly (readonly string[])[]): boolean[] {
  const scores = texts.map(verseScore)
  const best = scores.reduce((a, b) => Math.max(a, b), 0)
  return scores.map((score) => score >= SURE_SCORE || (score >= LEAST_SCORE && score > best - FAR_BEHIND))
}

/** Near 1 for lines that keep a measure, and near 0 or below for prose. */
export function verseScore(text: readonly string[]): number {
  const lines = text.filter((line) => /\p{L}/u.test(line)).slice(0, SAMPLED_LINES)
  if (lines.length === 0) return 0
  const share = <T>(all: readonly T[], test: (one: T, index: number) => boolean): number =>
    all.filter(test).length / all.length
  const lengths = lines.map((line) => roughSyllables(line))
  const within = (least: number, most: number): number => share(lengths, (n) => n >= least && n <= most)
  // Hendecasyllables, alone or with settenari; else one shorter measure.
  const hendecasyllables = within(10, 11) + 0.5 * (within(9, 9) + within(12, 12))
  const measure = Math.max(hendecasyllables + within(6, 7), ...[4, 5, 7, 8, 9].map((n) => within(n, n + 1)))
  const endings = lines.map((line) => line.slice(-40).toLowerCase().replace(/\P{L}/gu, '').slice(-3))
  const isVaried = new Set(lines).size > lines.length / 2
  const rhymed = share(endings, (ending, index) =>
    endings.slice(Math.max(0, index - 4), index + 5).some((other, n) => other === ending && n !== Math.min(index, 4)),
  )
  const wrapped = share(lines, (line) => UNSTRESSED_END.test(line.trimEnd().slice(-8)))
  const labels = share(lines, (line) => !/\p{L}\P{L}*[\s’']\P{L}*\p{L}/u.test(line.slice(0, 80)))
  const score = 0.5 * within(3, LONGEST_VERSE) + 0.5 * measure + 0.3 * rhymed - 1.5 * wrapped - 0.8 * labels
  // A column that repeats itself names the canto or the author.
  return isVaried ? score : 0
}
