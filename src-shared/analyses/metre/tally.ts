// The figures of the metre dashboard. A tally is plain JSON, so one can be stored for each section and added up later.
import { compareByCodePoint } from '../../table/counts.ts'
import type { ScannedVerse } from '../../verse/poem.ts'
import type { FigureName } from '../../verse/scansion.ts'

export type Counts = Record<string, number>

export interface MetreTally {
  verses: number
  irregular: number
  doubtful: number
  /** By the metre's name. Irregular verses are left out of this and of `patterns`: their metre is not the poet's. */
  metres: Counts
  /** By the metre's name, and then by `patternOf`. */
  patterns: Record<string, Counts>
  endings: Counts
  /** Hendecasyllables `a maiore` and `a minore`. */
  types: Counts
  /** Verses, by their poem's form. */
  forms: Counts
  figures: Record<FigureName, number>
  /** The same for the verses that the user has checked, if there are any. */
  checked?: MetreTally
}

export type TalliedVerse = Pick<
  ScannedVerse,
  'irregular' | 'doubtful' | 'metreName' | 'stresses' | 'ending' | 'type' | 'form' | 'figures' | 'checked'
>

export interface Share {
  name: string
  count: number
  /** From 0 to 1. */
  share: number
}

/** Such as `4 8 10`. */
export function patternOf(stresses: readonly number[]): string {
  return stresses.join(' ')
}

export function tallyMetre(verses: readonly TalliedVerse[] = []): MetreTally {
  const checked = verses.filter((verse) => verse.checked)
  return { ...tallyOf(verses), ...(checked.length > 0 && { checked: tallyOf(checked) }) }
}

function tallyOf(verses: readonly TalliedVerse[]): MetreTally {
  const figures = { synalepha: 0, dialepha: 0, syneresis: 0, dieresis: 0 }
  const counts = { metres: {}, patterns: {}, endings: {}, types: {}, forms: {} }
  const tally: MetreTally = { verses: verses.length, irregular: 0, doubtful: 0, ...counts, figures }
  for (const verse of verses) {
    for (const { name } of verse.figures) figures[name]++
    add(tally.endings, verse.ending, 1)
    if (verse.form !== null) add(tally.forms, verse.form, 1)
    if (verse.doubtful) tally.doubtful++
    if (verse.irregular) tally.irregular++
    if (verse.irregular || verse.stresses.length === 0) continue
    add(tally.metres, verse.metreName, 1)
    add((tally.patterns[verse.metreName] ??= {}), patternOf(verse.stresses), 1)
    if (verse.type !== null) add(tally.types, verse.type, 1)
  }
  return tally
}

/** Adds `more` to `tally`, and returns `tally`. Start from `tallyMetre()`. */
export function addTally(tally: MetreTally, more: MetreTally): MetreTally {
  for (const key of ['verses', 'irregular', 'doubtful'] as const) tally[key] += more[key]
  for (const key of ['metres', 'endings', 'types', 'forms', 'figures'] as const) addAll(tally[key], more[key])
  for (const [metre, patterns] of Object.entries(more.patterns)) addAll((tally.patterns[metre] ??= {}), patterns)
  if (more.checked) addTally((tally.checked ??= tallyMetre()), more.checked)
  return tally
}

/** By falling count, and equal counts by code point. */
export function shares(counts: Readonly<Counts> = {}): Share[] {
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0)
  return Object.entries(counts)
    .sort(([a, countOfA], [b, countOfB]) => countOfB - countOfA || compareByCodePoint(a, b))
    .map(([name, count]) => ({ name, count, share: count / total }))
}

/** The first of `shares`. */
export function commonest(counts: Readonly<Counts> = {}): string | null {
  let [best, most] = [null as string | null, 0]
  for (const name in counts) {
    const count = counts[name]
    if (best === null || count > most || (count === most && compareByCodePoint(name, best) < 0))
      [best, most] = [name, count]
  }
  return best
}

/** The same few thousand patterns come in every work. */
const knownPositions = new Map<string, number[]>()

function positionsOf(pattern: string): number[] {
  return knownPositions.get(pattern) ?? knownPositions.set(pattern, pattern.split(' ').map(Number)).get(pattern)!
}

/** How many regular verses of one metre stress each position, up to the last stress. */
export function stressByPosition(
  tally: MetreTally,
  metreName: string,
): { position: number; count: number; share: number }[] {
  const counts: number[] = []
  const patterns = tally.patterns[metreName] ?? {}
  for (const pattern in patterns) {
    for (const position of positionsOf(pattern)) counts[position - 1] = (counts[position - 1] ?? 0) + patterns[pattern]
  }
  return Array.from(counts, (count = 0, index) => ({
    position: index + 1,
    count,
    share: count / tally.metres[metreName],
  }))
}

/** Each figure's occurrences in 100 verses. */
export function figureRates({ figures, verses }: MetreTally): Record<FigureName, number> {
  const rates = Object.entries(figures).map(([name, count]) => [name, verses === 0 ? 0 : (100 * count) / verses])
  return Object.fromEntries(rates) as Record<FigureName, number>
}

function add(counts: Counts, key: string, count: number): void {
  counts[key] = (counts[key] ?? 0) + count
}

function addAll(counts: Counts, more: Readonly<Counts>): void {
  for (const key in more) add(counts, key, more[key])
}
