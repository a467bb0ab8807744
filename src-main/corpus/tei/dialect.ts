import { layOut } from '../../../src-shared/text/layout/lay-out.ts'

/** The habits of a file that bear on how all of it is read. */
export interface Dialect {
  /** It transcribes an early print: `&` is the word et, and words break at a line's end with no sign. */
  isDiplomatic: boolean
  /** Terzina wrote it: its white space and its sections' titles are exact. */
  isOwn: boolean
  /** Terzina wrote it, with every place and all that it knew of each work. Its first exports had neither. */
  statesPlaces: boolean
  /** It has no `l`, and sets its verses in paragraphs with an `lb` between them. */
  versesByBreaks: boolean
  /** Terzina wrote it, and an XML editor has laid it out since. */
  isReindented: boolean
  /** Whether it has any of these elements, which must be among `RARE_ELEMENT`'s. */
  has(...names: string[]): boolean
  /** Its only text is a `sourceDoc`. */
  isDocumentary: boolean
  /** What the `line` elements of such a text are. */
  sourceLines: 'verse' | 'prose' | null
  /** Whether its `w` elements mostly have white space between them. Null if it has none. */
  words: 'spaced' | 'unspaced' | null
  /** Where its header says that the variants stand. */
  apparatus: 'inline' | 'apart' | null
  numbersVerses: boolean
  /** It has speeches, and marks no verse as shared. */
  hasUnmarkedSpeeches: boolean
}

const LINE_BREAK = /<(?:\w+:)?lb\b[^<>]*>/
/** One pass finds them all. Most files have few, and then pay for none of the stages that read them. */
const RARE_ELEMENT =
  /<(?:\w+:)?(abbr|addSpan|app|del|delSpan|ex|expan|g|lb|line|sourceDoc|sp|speaker|subst|undo|variantEncoding|w|witness)[\s/>]/g
const SOURCE_LINE = /<(?:\w+:)?line\b[^<>]*>/

export function dialectOf(xml: string): Dialect {
  const found = new Set<string>()
  for (const [, name] of xml.matchAll(RARE_ELEMENT)) found.add(name)
  const has = (...names: string[]): boolean => names.some((name) => found.has(name))
  const hasVerseWith = (attribute: string): boolean => new RegExp(`[<:]l\\s(?:[^<>]*\\s)?(?:${attribute})`).test(xml)
  const isOwn = /[<:]application\s[^<>]*?ident=["']terzina["']/.test(
    xml.slice(0, xml.search(/<(?:\w+:)?(?:text|body|div)[\s>]/)),
  )
  const hasVerses = /<(?:\w+:)?l[\s>]/.test(xml)
  const isDocumentary = !hasVerses && has('sourceDoc') && !hasWordsInBody(xml)
  const hasLines = isDocumentary && has('line')
  const method = has('variantEncoding') ? /variantEncoding\b[^<>]*?method=["']([\w-]+)/.exec(xml)?.[1] : undefined
  const isReindented = isOwn && /\n[ \t]+<(?:\w+:)?(?:div|l|seg)\s|\n<(?:\w+:)?seg\s/.test(xml)
  return {
    isDiplomatic: has('expan', 'ex', 'abbr'),
    isOwn,
    statesPlaces: isOwn && /[<:]milestone\s[^<>]*?unit=["']section["']/.test(xml),
    versesByBreaks: !hasVerses && !hasLines && breaksPartVerses(xml, LINE_BREAK),
    isReindented,
    has,
    isDocumentary,
    sourceLines: hasLines ? (breaksPartVerses(xml, SOURCE_LINE) ? 'verse' : 'prose') : null,
    words: has('w') && (!isOwn || isReindented) ? spacingOfWords(xml) : null,
    apparatus: method === undefined ? null : method === 'parallel-segmentation' ? 'inline' : 'apart',
    numbersVerses: !isOwn && hasVerseWith('n\\s*='),
    hasUnmarkedSpeeches:
      !isOwn && has('sp', 'speaker') && !hasVerseWith('part\\s*=\\s*["\'][IMFY]|next\\s*=|prev\\s*='),
  }
}

/** Beside a `sourceDoc`, a `text` may be empty, or hold a line to say so. */
function hasWordsInBody(xml: string): boolean {
  const [start, end] = [xml.search(/<(?:\w+:)?body[\s>]/), xml.search(/<\/(?:\w+:)?body>/)]
  return start >= 0 && xml.slice(start, Math.max(start, end)).replace(/<[^<>]*>|\s+/g, '').length > 200
}

function spacingOfWords(xml: string): 'spaced' | 'unspaced' {
  let balance = 0
  for (const [, gap] of xml.matchAll(/<\/(?:\w+:)?w>(\s*)<(?:\w+:)?[wc][\s>]/g)) balance += gap === '' ? -1 : 1
  return balance > 0 ? 'spaced' : 'unspaced'
}

/** In prose an `lb` or a `line` is only where the printed line ended. The look of the first lines tells which it is. */
function breaksPartVerses(xml: string, lineStart: RegExp): boolean {
  const first = xml.search(lineStart)
  if (first < 0) return false
  const lines = xml
    .slice(first, first + 20_000)
    .split(lineStart)
    .slice(1)
  const bare = lines.map((line) =>
    line
      .split(/<\/(?:\w+:)?(?:p|ab|lg|line)>/)[0]
      .replace(/<[^<>]*>?/g, '')
      .replace(/\s+/g, ' ')
      .trim(),
  )
  const laidOut = layOut(bare.filter(Boolean).join('\n'), { bare: true }).sections.flatMap((section) => section.lines)
  return laidOut.length >= 2 && laidOut.filter((line) => line.kind === 'verse').length > bare.length / 2
}
