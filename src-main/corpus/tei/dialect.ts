import { layOut } from '../../../src-shared/text/layout/lay-out.ts'

/** The habits of a file that bear on how all of it is read. */
export interface Dialect {
  /** It transcribes an early print: `&` is the word et, and words break at a line's end with no sign. */
  isDiplomatic: boolean
  /** Terzina wrote it: its white space and its sections' titles are exact. */
  isOwn: boolean
  /** It has no `l`, and sets its verses in paragraphs with an `lb` between them. */
  versesByBreaks: boolean
}

const LINE_BREAK = /<(?:\w+:)?lb\b[^<>]*>/

export function dialectOf(xml: string): Dialect {
  return {
    isDiplomatic: /<(?:\w+:)?(?:expan|ex|abbr)[\s>]/.test(xml),
    isOwn: /<application ident="terzina"/.test(xml.slice(0, 8192)),
    versesByBreaks: !/<(?:\w+:)?l[\s>]/.test(xml) && breaksPartVerses(xml),
  }
}

/** In prose an `lb` is only where the printed line ended. The look of the first lines tells which it is. */
function breaksPartVerses(xml: string): boolean {
  const first = xml.search(LINE_BREAK)
  if (first < 0) return false
  const lines = xml
    .slice(first, first + 20_000)
    .split(LINE_BREAK)
    .slice(1)
  const bare = lines.map((line) =>
    line
      .split(/<\/(?:\w+:)?(?:p|ab|lg)>/)[0]
      .replace(/<[^<>]*>?/g, '')
      .replace(/\s+/g, ' ')
      .trim(),
  )
  const laidOut = layOut(bare.filter(Boolean).join('\n'), { bare: true }).sections.flatMap((section) => section.lines)
  return laidOut.length >= 2 && laidOut.filter((line) => line.kind === 'verse').length > bare.length / 2
}
