// What stands at the head and at the foot of a page.
import { numeralOf, opensDivision } from '../../../src-shared/text/layout/headings.ts'
import { median } from '../../../src-shared/text/layout/rows.ts'
import { romanValue } from '../../../src-shared/text/numerals.ts'
import { SURE_SCORE, verseScore } from '../../../src-shared/text/which-is-verse.ts'
import { fromTop, isWorded, lineOf, rowsOf, type PdfLine } from './pdf-lines.ts'

/** Of the document's text, in points. */
export interface Type {
  size: number
  leading: number
}

const SMALLER = 0.92
const NOTE_MARK = /^(?:[\d*†‡]|[[(](?:\d+|[a-z]|\*+)[\])]|[a-z][.)] |vv?\. ?\d)/
const PAGE_NUMBER = /^[-–—[( ]*(\d{1,4}|[ivxlc]{1,7}(?!\p{Ll}))|(\d{1,4}|(?<!\p{L})[ivxlc]{1,7})[-–—\]) ]*$/gu

export function typeOf(pages: readonly PdfLine[][]): Type {
  const lines = pages.map((pieces) => rowsOf(pieces.filter(isWorded)).map(lineOf))
  const sizes = lines.flatMap((page) => page.map(({ size }) => size)).sort((a, b) => b - a)
  // Notes may fill most of a book, and headings never fill a quarter.
  const size = sizes[Math.min(Math.max(2, sizes.length >> 2), sizes.length >> 1)] ?? 0
  const drops = lines.flatMap((page) =>
    page.slice(1).flatMap((line, index) => (line.size < SMALLER * size ? [] : page[index].baseline - line.baseline)),
  )
  const sorted = drops.filter((drop) => drop > 0).sort((a, b) => a - b)
  return { size, leading: sorted[sorted.length >> 2] ?? Infinity }
}

/** A line among the outermost of its page. */
interface Edge extends PdfLine {
  pieces: PdfLine[]
  page: number
  isHead: boolean
  /** From the rest of the page. */
  isSetOff: boolean
  /** What it has in common with its like on other pages: its words, or the count of pages before number 1. */
  keys: string[]
}

/** Marks the lines that stand off from the text, at one height on several pages, with the same words or their number. */
export function markRunningLines(pages: readonly PdfLine[][], type: Type): void {
  const edges = pages.flatMap((pieces, page) => {
    const rows = rowsOf(fromTop(pieces.filter(({ kind }) => !kind)))
    return [...edgesOf(rows, page, true, type), ...edgesOf(rows.toReversed(), page, false, type)]
  })
  const running = new Set<Edge>()
  for (const level of levelsOf(edges)) {
    const counts = new Map<string, number>()
    for (const key of level.flatMap(({ keys, isSetOff }) => (isSetOff ? keys : [])))
      counts.set(key, (counts.get(key) ?? 0) + 1)
    const repeated = level.filter(({ keys, isSetOff }) => isSetOff && keys.some((key) => counts.get(key)! > 1))
    // At the height where the text itself begins, what repeats is a refrain or a title.
    if (repeated.length < 2 || repeated.length < 2 * level.filter(({ isSetOff }) => !isSetOff).length) continue
    const size = median(repeated.map((edge) => edge.size))
    const isAll = repeated.length >= level.length / 2
    for (const edge of isAll ? level : repeated)
      if (edge.isSetOff && Math.abs(edge.size - size) < 0.6) running.add(edge)
  }
  const inMargins = new Set([...running].flatMap(({ pieces }) => pieces))
  // An index lists its cantos close together, and is no proof that they have headings.
  const headedPages = new Set([...running].flatMap(({ page, isHead }) => (isHead ? page : [])))
  const titled = [...headedPages].filter(
    (page) => pages[page].filter((piece) => !inMargins.has(piece) && isHeadingText(piece.text.trim())).length === 1,
  )
  const hasHeadings = titled.length > new Set([...running].map(({ text }) => text).filter(opensDivision)).size / 2
  const headed = new Set<string>()
  for (const edge of edges) {
    const { text, size, page, isHead, isSetOff } = edge
    const isSmall = size < SMALLER * type.size
    // A short file gives a header no chance to repeat.
    const isLone =
      isHead && isSetOff && isSmall && page > 0 && pages.length < 5 && /\p{L}{3}/u.test(text) && !opensDivision(text)
    // A heading may be printed nowhere else than where its pages then repeat it.
    const isHeading = isHead && !isSmall && opensDivision(text) && !headed.has(text) && !hasHeadings
    // Each cantica has its Canto I.
    if (isHeading) headed.clear()
    headed.add(text)
    if ((running.has(edge) && !isHeading) || isLone) for (const piece of edge.pieces) piece.kind = 'furniture'
  }
}

function isHeadingText(text: string): boolean {
  // A preface is no canto.
  return (opensDivision(text) && text.includes(' ')) || numeralOf(text)?.roman === true
}

/** `rows` run inwards. A header may have two. */
function edgesOf(rows: readonly PdfLine[][], page: number, isHead: boolean, type: Type): Edge[] {
  const lines = rows.slice(0, 3).map(lineOf)
  const isParted = (at: number): boolean =>
    at + 1 < lines.length &&
    Math.abs(lines[at].baseline - lines[at + 1].baseline) > 1.35 * Math.min(type.leading, 1.6 * type.size)
  const isSmall = (at: number): boolean => lines[at].size < SMALLER * type.size
  const depth = isParted(1) && isSmall(0) && isSmall(1) ? 2 : 1
  return lines.slice(0, depth).flatMap((line, at) => {
    const isSetOff = isParted(depth - 1) || (isHead && lines.length > 1 && isSmall(0) && !isSmall(1))
    // A title is larger than the text, and a note has its mark.
    if (line.size > 1.1 * type.size || (!isHead && line.isMarked)) return []
    return {
      ...line,
      pieces: rows[at],
      page,
      isHead,
      isSetOff,
      keys: keysOf(rows[at], line, page, isHead && !isSmall(at)),
    }
  })
}

function keysOf(pieces: readonly PdfLine[], { text, size }: PdfLine, page: number, mayBeTitle: boolean): string[] {
  const words = text.replace(PAGE_NUMBER, '').toLowerCase().replace(/\P{L}/gu, '')
  const standsAlone = (number: string): boolean =>
    pieces.some(
      (piece, index) => piece.text.trim() === number && pieces.length > 1 && gapAround(pieces, index) > 3 * size,
    )
  const numbers = Array.from(text.matchAll(PAGE_NUMBER), ([, first, last]) => first ?? last)
  // With a poem to a page, "Sonetto 2" and "2" count poems.
  if (mayBeTitle && !numbers.some(standsAlone) && (words === '' || opensDivision(text)))
    return words === '' ? [] : [text]
  const counting = numbers.filter((number) => words === '' || standsAlone(number))
  const offsets = counting.map((number) => `${(Number(number) || romanValue(number.toUpperCase()) || 0) - page}`)
  return words === '' || /[,;:!?]$/.test(text) ? offsets : [words, ...offsets]
}

function gapAround(pieces: readonly PdfLine[], index: number): number {
  return index === 0 ? pieces[1].left - pieces[0].right : pieces[index].left - pieces[index - 1].right
}

function levelsOf(edges: readonly Edge[]): Edge[][] {
  const levels: Edge[][] = []
  for (const edge of edges.toSorted((a, b) => Number(a.isHead) - Number(b.isHead) || a.baseline - b.baseline)) {
    const level = levels.at(-1)
    if (level && level[0].isHead === edge.isHead && edge.baseline - level[0].baseline < 4) level.push(edge)
    else levels.push([edge])
  }
  return levels
}

/** Marks the lines in a smaller type at the foot of a page or of a column, and says whether there were any. */
export function markFootnotes(pieces: readonly PdfLine[], type: Type, followsNotes: boolean): boolean {
  const rows = rowsOf(fromTop(pieces.filter(({ kind }) => !kind))).filter((row) => row.some(isWorded))
  const lines = rows.map(lineOf)
  const size = Math.min(
    type.size,
    lines.reduce((most, line) => Math.max(most, line.size), 0),
  )
  const last = lines.findLastIndex((line) => line.size >= SMALLER * size)
  const small = lines.slice(last + 1)
  if (small.length === 0) return false
  const score = (some: readonly PdfLine[]): number => verseScore(some.map(({ text }) => text))
  const isVerse = score(small) >= SURE_SCORE && small.length >= 3
  const isMarked = small.some(({ text, isMarked }) => isMarked || NOTE_MARK.test(text))
  // With no mark, small type may be a quotation in prose.
  if (isVerse || !(isMarked || followsNotes || score(lines.slice(0, last + 1)) >= SURE_SCORE)) return false
  for (const piece of rows.slice(last + 1).flat()) piece.kind = 'note'
  return true
}
