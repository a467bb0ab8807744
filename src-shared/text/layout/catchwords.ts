// The foot of a page in an old printing: the gathering's signature, and the first word of the next page.
import { opensDivision } from './headings.ts'
import { countWords, lettersOf, textOf, type Row } from './rows.ts'

const SIGNATURE =
  /^(?:(?:Tom[o.]|Vol\.|T\.) ?[IVX\d]+\.?\s+)?(?:[A-Z][a-z]?|[*†§]+) ?(?:\d|i{1,3}j?|j|iiij|[1-4])\.?(?:\s+|$)/
const LONE_LETTER = /^[A-Z][a-z]?(?:\s{2,}|\t)/
/** In spaces, beyond the row above. */
const FAR_INDENT = 8

export function markCatchwords(text: string, rows: readonly Row[]): void {
  rows.forEach((row, index) => {
    const before = rows[index - 1]
    if (row.kind !== null || row.syllables > 7 || !before) return
    let next = index + 1
    while (next - index < 5 && rows[next]?.kind === 'furniture') next++
    // A header that is met once, or is misread, is known only by the catchword above it.
    const header =
      isHeader(text, rows[next], rows[next + 1]) && !'!?…:'.includes(text[row.end - 1]) ? rows[next++] : null
    const after = rows[next]
    const endsPage = rows.slice(index + 1, next + 1).some((one) => one.afterFormFeed || (one !== after && !one.minor))
    const isIndented = row.indent >= before.indent + FAR_INDENT
    if (!after || !(endsPage || isIndented)) return
    const line = textOf(text, row)
    const signature = (SIGNATURE.exec(line) ?? LONE_LETTER.exec(line))?.[0] ?? ''
    const word = lettersOf(line.slice(signature.length))
    const isRepeated = word !== '' && lettersOf(text.slice(after.start, after.start + 60)).startsWith(word)
    // Among short verses, one may well begin as the next does.
    const standsOut = before.syllables >= row.syllables + 5 && after.syllables >= row.syllables + 4
    const isCatchword =
      isRepeated &&
      countWords(text, row) <= 5 &&
      (signature !== '' || (standsOut && (isIndented || row.syllables <= 4)))
    if (isCatchword || (endsPage && !header && signature === line)) row.kind = 'furniture'
    if (isCatchword && header?.kind === null) header.kind = 'furniture'
  })
}

/** A speaker's name is in capitals too, but is short, or stands close above the speech. */
function isHeader(text: string, row: Row | undefined, next: Row | undefined): boolean {
  if (!row?.capitals || !next || opensDivision(textOf(text, row))) return false
  return row.syllables >= 3 && next.gap > 0 && (row.gap > 0 || row.afterFormFeed)
}
