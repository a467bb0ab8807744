import type { VerseFilter } from '../../../src-shared/contract/metre.ts'
import { patternOf } from '../../../src-shared/analyses/metre/tally.ts'
import type { Span } from '../../../src-shared/text/document.ts'
import type { ScannedVerse } from '../../../src-shared/verse/poem.ts'

type Kept =
  | 'line'
  | 'text'
  | 'metreName'
  | 'stresses'
  | 'type'
  | 'ending'
  | 'form'
  | 'figures'
  | 'reason'
  | 'rhymeKey'
  | 'rhymeWord'

/** As much of a scanned verse as it takes to find it and to cite it. */
export interface IndexedVerse extends Pick<ScannedVerse, Kept> {
  flags: NonNullable<VerseFilter['flags']>
  /** Of each syllable, in `text`. */
  lengths: number[]
  lastWord: Span | null
}

export function indexEntry(verse: ScannedVerse): IndexedVerse {
  const { line, text, metreName, stresses, type, ending, form, figures, reason, rhymeKey, rhymeWord } = verse
  const last = verse.words.at(-1)
  return {
    ...{ line, text, metreName, stresses, type, ending, form, figures, reason, rhymeKey, rhymeWord },
    flags: (['irregular', 'doubtful', 'corrected'] as const).filter((flag) => verse[flag]),
    lengths: verse.syllables.map(({ length }) => length),
    lastWord: last ? { start: last.start, end: last.end } : null,
  }
}

/** Agrees with `tallyMetre`, so that a figure leads to exactly the verses that it counts. */
export function meets(verse: IndexedVerse, filter: VerseFilter): boolean {
  const { stresses, flags } = verse
  const asksForRhythm = [filter.metreName, filter.pattern, filter.type, filter.stressed].some(
    (asked) => asked !== undefined,
  )
  if (asksForRhythm && (flags.includes('irregular') || stresses.length === 0)) return false
  return (
    (['metreName', 'type', 'ending', 'form', 'rhymeKey', 'rhymeWord'] as const).every(
      (key) => filter[key] === undefined || filter[key] === verse[key],
    ) &&
    (filter.pattern === undefined || filter.pattern === patternOf(stresses)) &&
    (filter.stressed?.every((position) => stresses.includes(position)) ?? true) &&
    !filter.unstressed?.some((position) => stresses.includes(position)) &&
    (filter.figure === undefined || verse.figures.some(({ name }) => name === filter.figure)) &&
    (filter.flags?.some((flag) => flags.includes(flag)) ?? true)
  )
}

/** What the filter asked about, in the verse's text. */
export function spansFor({ text, figures, lastWord, lengths, stresses }: IndexedVerse, filter: VerseFilter): Span[] {
  if (filter.rhymeKey !== undefined) return lastWord ? [lastWord] : []
  if (filter.figure !== undefined) {
    const named = figures.filter(({ name }) => name === filter.figure)
    // Two synalephas may share a vowel.
    return named.map(({ start, end }, index) => ({ start: Math.max(start, named[index - 1]?.end ?? 0), end }))
  }
  const positions = filter.stressed?.toSorted((a, b) => a - b) ?? (filter.pattern === undefined ? [] : stresses)
  return positions.map((position) => {
    const start = lengths.slice(0, position - 1).reduce((sum, length) => sum + length, 0)
    const { 0: letters, index } = /\p{L}(?:.*[\p{L}\p{M}])?|$/su.exec(text.slice(start, start + lengths[position - 1]))!
    return { start: start + index, end: start + index + letters.length }
  })
}
