import type { Citation } from '../../../src-shared/contract/citation.ts'
import type { Span } from '../../../src-shared/text/document.ts'
import type { StoredSection } from './sections.ts'

/** Characters of prose on either side of a match. */
const CONTEXT = 45

/** For each line, its verse's number within the section, or null if it is no verse. */
export function verseNumbers({
  lines,
  versesBefore = 0,
}: Pick<StoredSection, 'lines' | 'versesBefore'>): (number | null)[] {
  let number = versesBefore
  return lines.map(({ kind, continuesVerse }) =>
    kind !== 'verse' ? null : continuesVerse && number > versesBefore ? number : ++number,
  )
}

/** A verse is cited once, whole. Prose is cited once for each match. `matches` are in the section's text, in order. */
export function cite(section: StoredSection, line: Span, verse: number | null, matches: readonly Span[]): Citation[] {
  const { id, work, title, text } = section
  const citation = ({ start, end }: Span, within: readonly Span[]): Citation => {
    const opening = start > line.start ? '…' : ''
    const shift = opening.length - start
    return {
      work,
      section: title,
      verse,
      text: opening + text.slice(start, end).replace(/\s/g, ' ') + (end < line.end ? '…' : ''),
      matches: within.map((match) => ({ start: match.start + shift, end: match.end + shift })),
      passage: { sectionId: id, start: (within[0] ?? line).start, end: (within[0] ?? line).end },
    }
  }
  if (verse !== null) return [citation(line, matches)]
  return matches.map((match) => citation(wordsAround(text, line, match), [match]))
}

function wordsAround(text: string, line: Span, match: Span): Span {
  let [start, end] = [Math.max(line.start, match.start - CONTEXT), Math.min(line.end, match.end + CONTEXT)]
  while (start > line.start && start < match.start && !/\s/.test(text[start - 1])) start++
  while (end < line.end && end > match.end && !/\s/.test(text[end])) end--
  return { start, end }
}
