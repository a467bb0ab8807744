import { citedAt, type Cited } from '../text/citing.ts'
import type { Line, Span } from '../text/document.ts'
import type { Unit } from '../text/unit.ts'
import type { Parameter } from './parameters.ts'

export const CITATIONS_AT_ONCE = 100
/** Characters of prose on either side of a match. */
const CONTEXT = 45

/** A stretch of a unit's text. */
export interface Passage extends Span {
  sectionId: number
}

/** A verse, or a few words of prose, with what is needed to cite it and to open it. */
export interface Citation extends Cited {
  section: string | null
  /** Its number within the section. */
  verse: number | null
  text: string
  /** In `text`. */
  matches: Span[]
  /** A few words to show beside it. */
  note?: string
  /** The first match. */
  passage: Passage
}

/** Where a list of citations goes on: at a unit of the selection, counted from 0, after some of its citations. */
export interface Cursor {
  section: number
  skip: number
}

export const cursor: Parameter<Cursor> = {
  default: { section: 0, skip: 0 },
  accepts: (value) =>
    [(value as Cursor)?.section, (value as Cursor)?.skip].every((n) => Number.isSafeInteger(n) && n >= 0),
}

export interface Citations {
  /** The matches in the whole list. A citation may hold several. */
  count: number
  citations: Citation[]
  next: Cursor | null
}

/** Of a list of `count` in all. */
export function pageOfCitations(citations: Citation[], { skip }: Cursor, count: number): Citations {
  const end = skip + CITATIONS_AT_ONCE
  return { count, citations, next: end < count ? { section: 0, skip: end } : null }
}

/** A verse is cited once, whole. Prose is cited once for each match. `matches` are in the unit's text, in order. */
export function cite(
  { id, work, title, text }: Unit,
  line: Line,
  { ref, verse }: Pick<Citation, 'ref' | 'verse'>,
  matches: readonly Span[],
): Citation[] {
  const citation = ({ start, end }: Span, within: readonly Span[]): Citation => {
    const opening = start > line.start ? '…' : ''
    const shift = opening.length - start
    return {
      ...citedAt(work, ref),
      section: title,
      verse,
      text: opening + text.slice(start, end).replace(/\s/g, ' ') + (end < line.end ? '…' : ''),
      matches: within.map((match) => ({ start: match.start + shift, end: match.end + shift })),
      passage: { sectionId: id, start: (within[0] ?? line).start, end: (within[0] ?? line).end },
    }
  }
  if (line.kind === 'verse') return [citation(line, matches)]
  return matches.map((match) => citation(wordsAround(text, line, match), [match]))
}

function wordsAround(text: string, line: Span, match: Span): Span {
  let [start, end] = [Math.max(line.start, match.start - CONTEXT), Math.min(line.end, match.end + CONTEXT)]
  while (start > line.start && start < match.start && !/\s/.test(text[start - 1])) start++
  while (end < line.end && end > match.end && !/\s/.test(text[end])) end--
  return { start, end }
}
