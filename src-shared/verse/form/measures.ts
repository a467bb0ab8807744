// What the lengths, rhymes and breaks of a run of verses say. Each test lets a few verses stray, since the scansion may err.
import type { Span } from '../../text/document.ts'
import type { VerseEnds } from '../rhyme/verse-ends.ts'

export function isHendecasyllabic(ends: VerseEnds, start: number, end: number): boolean {
  const others = ends.count(start, end, (verse) => ends.metres[verse] !== 11 && ends.metres[verse] !== 0)
  const sevens = ends.count(start, end, (verse) => ends.metres[verse] === 7)
  return others <= (end - start) / 4 && sevens <= (end - start) / 16 && ends.metres.slice(start, end).includes(11)
}

/** All of one metre, whichever it is. */
export function isIsometric(ends: VerseEnds, start: number, end: number): boolean {
  const metres = ends.metres.slice(start, end).filter((metre) => metre > 0)
  const middle = metres.sort((a, b) => a - b)[metres.length >> 1]
  return metres.filter((metre) => Math.abs(metre - middle) > 1).length <= (end - start) / 25
}

/** The canzone's own verses: hendecasyllables, with settenari and now and then a quinario. */
export function isLyric(ends: VerseEnds, start: number, end: number): boolean {
  const others = ends.count(start, end, (verse) => ![0, 5, 7, 11].includes(ends.metres[verse]))
  return others <= (end - start) / 10 && ends.metres.slice(start, end).includes(11)
}

/** The share of the verses that rhyme with one at most `reach` verses away. */
export function rhymedShare(ends: VerseEnds, start: number, end: number, reach: number = 5): number {
  const isRhymed = (verse: number): boolean =>
    ends.hasPartner(verse, Math.max(start, verse - reach), Math.min(end, verse + reach + 1))
  return ends.count(start, end, isRhymed) / (end - start)
}

/** Where the printed stanzas start. */
export function printedStanzas(ends: VerseEnds, start: number, end: number): number[] {
  const stanzas: number[] = []
  for (let verse = start; verse < end; verse = ends.nextBreak(verse)) stanzas.push(verse)
  return stanzas
}

/** Few of its verses are hendecasyllables. */
export function isSong(ends: VerseEnds, { start, end }: Span): boolean {
  return ends.count(start, end, (verse) => ends.verses[verse].metre === 11) < 0.3 * (end - start)
}

export function hasSettenari(ends: VerseEnds, { start, end }: Span): boolean {
  return ends.count(start, end, (verse) => ends.metres[verse] === 7) > 0
}

export function sizeOf({ start, end }: Span): number {
  return end - start
}

/** How many verses they have together. */
export function versesIn(spans: readonly Span[]): number {
  return spans.reduce((sum, span) => sum + sizeOf(span), 0)
}
