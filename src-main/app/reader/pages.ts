import type { Line, Span } from '../../../src-shared/text/document.ts'

/** A canto of the Commedia fits on one page, and a page is drawn in a few hundredths of a second. */
const PAGE_CHARACTERS = 7000
/** A page that is this full ends with its stanza or paragraph. */
const FULL_ENOUGH = 0.85

/** A line of a section, or a stretch of one that is longer than a page. */
export interface Slice extends Span {
  line: number
}

/** At least one page. */
export function paginate(text: string, lines: readonly Line[]): Slice[][] {
  const pages: Slice[][] = [[]]
  let left = lines.reduce((sum, { start, end }) => sum + end - start, 0)
  let filled = 0
  for (const [index, line] of lines.entries()) {
    for (const { start, end } of slicesOf(text, line)) {
      const limit = line.opensBlock ? FULL_ENOUGH * PAGE_CHARACTERS : 1.3 * PAGE_CHARACTERS
      // A few last lines do not get a page to themselves.
      if (
        filled > 0 &&
        filled + end - start > limit &&
        left > PAGE_CHARACTERS / 6 &&
        !line.continuesVerse &&
        !line.inline
      ) {
        pages.push([])
        filled = 0
      }
      pages[pages.length - 1].push({ line: index, start, end })
      filled += end - start
      left -= end - start
    }
  }
  return pages
}

function* slicesOf(text: string, line: Span): Generator<Span> {
  let { start } = line
  while (line.end - start > PAGE_CHARACTERS) {
    const most = text.slice(start, start + PAGE_CHARACTERS)
    const length = most.lastIndexOf(' ') + 1 || most.replace(/[\ud800-\udbff]$/, '').length
    yield { start, end: start + length }
    start += length
  }
  yield { start, end: line.end }
}
