import type { LineKind } from '../../../src-shared/text/document.ts'
import { median } from '../../../src-shared/text/layout/rows.ts'
import { isInitial, joinInitial } from '../markup/initials.ts'
import { isRaisedCall } from '../markup/note-calls.ts'

/** A run of glyphs. `transform` gives its direction, then its place in points from the page's lower left corner. */
export interface PdfItem {
  str: string
  transform: number[]
  width: number
  height: number
}

/** A line, or a piece of one that a wide gap sets off. */
export interface PdfLine {
  text: string
  left: number
  right: number
  baseline: number
  size: number
  /** It begins with a raised mark, as a footnote may. */
  isMarked?: boolean
  kind?: LineKind
}

/** TeX's older fonts draw an accent, then the letter under it. */
const LOOSE_ACCENT = /([`´¨]) ?([aeiouıAEIOU])/g
const COMBINING: Readonly<Record<string, string>> = { '`': '\u0300', '´': '\u0301', '¨': '\u0308' }
/** In ems. A gap this wide may part two columns. */
const WIDE_GAP = 0.75
/** In ems. A wider gap parts two words. */
const NARROW_GAP = 0.15
/** A letter so many times the size of those beside it is a drop cap. */
const INITIAL_SIZE = 1.45
const MOST_INITIALS = 100

/** In the order of drawing, and turned so that most of the page reads from left to right. */
export function piecesOfPage(items: readonly PdfItem[]): PdfLine[] {
  const runs = upright(items)
  const size = median(runs.filter(({ text }) => text.trim().length > 1).map((run) => run.size))
  const large = runs.filter((run) => run.size > INITIAL_SIZE * size && isInitial(run.text) && !run.kind)
  const initials = new Set(large.slice(0, MOST_INITIALS).filter((initial) => besideInitial(initial, runs).length > 0))
  const rest = runs.filter((run) => !initials.has(run))
  // A quotation mark that is set as a drop cap is far larger than it looks.
  for (const [index, run] of rest.entries()) {
    const next = rest[index + 1]
    if (run.size > INITIAL_SIZE * next?.size && /^[«“"‘]$/.test(run.text))
      Object.assign(run, { left: next.left, right: next.left, baseline: next.baseline, size: next.size })
  }
  const pieces = joinRuns(rest, marginsOf(joinRuns(rest, new Set())))
  for (const initial of initials) {
    const beside = besideInitial(initial, pieces)
    if (beside.length === 0) pieces.push(initial)
    else beside[0].text = joinInitial(initial.text.trim(), beside[0].text.trimStart())
    for (const line of beside) line.left = initial.left
  }
  return pieces
}

/** Where several pieces begin. A column's lines begin there however narrow the gap before them. */
function marginsOf(pieces: readonly PdfLine[]): Set<number> {
  const counts = new Map<number, number>()
  for (const { left } of pieces) counts.set(marginAt(left), (counts.get(marginAt(left)) ?? 0) + 1)
  return new Set([...counts].flatMap(([margin, count]) => (count >= 3 ? margin : [])))
}

function marginAt(left: number): number {
  return Math.round(left * 4)
}

/** What runs another way, such as a watermark or a stamp up the margin, is furniture. */
function upright(items: readonly PdfItem[]): PdfLine[] {
  const angleOf = ({ transform: [x, y] }: PdfItem): number => Math.atan2(y, x)
  const letters = new Map<number, number>()
  for (const item of items) {
    const angle = Math.round(angleOf(item) * 200) / 200
    letters.set(angle, (letters.get(angle) ?? 0) + item.str.trim().length)
  }
  const rough = [...letters].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0
  const main = items.map(angleOf).find((angle) => Math.abs(angle - rough) < 0.003) ?? rough
  const [cos, sin] = [Math.cos(main), Math.sin(main)]
  return items.map((item) => {
    const [x, y] = item.transform.slice(4)
    const left = x * cos + y * sin
    const kind = Math.cos(angleOf(item) - main) < 0.95 ? 'furniture' : undefined
    return { text: item.str, left, right: left + item.width, baseline: y * cos - x * sin, size: item.height, kind }
  })
}

/** The lines that make room for it, from the top. */
function besideInitial(initial: PdfLine, lines: readonly PdfLine[]): PdfLine[] {
  const isBeside = ({ text, left, baseline, size, kind }: PdfLine): boolean =>
    !kind &&
    size * INITIAL_SIZE < initial.size &&
    left > initial.right - size &&
    left < initial.right + 2.5 * size &&
    baseline > initial.baseline - 0.6 * size &&
    baseline < initial.baseline + 0.7 * initial.size &&
    /\p{L}/u.test(text)
  return fromTop(lines.filter(isBeside))
}

function joinRuns(runs: readonly PdfLine[], margins: ReadonlySet<number>): PdfLine[] {
  const pieces: PdfLine[] = []
  for (const run of runs) {
    const { text, left, right, baseline, size } = run
    const line = pieces.at(-1)
    if (text.trim() === '') {
      if (line && text !== '' && !line.text.endsWith(' ')) line.text += ' '
      continue
    }
    const em = Math.max(size, line?.size ?? 0)
    const follows =
      line &&
      line.kind === run.kind &&
      onOneLine(line, run) &&
      left - line.right < (margins.has(marginAt(left)) ? NARROW_GAP / 3 : WIDE_GAP) * em &&
      right > line.left + 0.2 * em
    if (!follows) {
      pieces.push({ ...run })
      continue
    }
    const gap = left - line.right
    const space = gap > NARROW_GAP * line.size && !line.text.endsWith(' ') ? ' ' : ''
    const isRaised = baseline > line.baseline + 0.2 * line.size && (size < 0.85 * line.size || /^\d+$/.test(text))
    if (gap < -0.2 * line.size && /[`´¨]$/.test(line.text))
      line.text = line.text.slice(0, -1) + withAccent(line.text.slice(-1) + text)
    else if (!isRaised || !isRaisedCall(text, line.text + space)) line.text += space + text
    else line.text = line.text.trimEnd()
    line.right = Math.max(line.right, right)
    if (size > line.size) {
      line.isMarked ||= line.baseline > baseline + 0.2 * size
      line.baseline = baseline
      line.size = size
    }
  }
  return pieces
}

export function onOneLine(a: PdfLine, b: PdfLine): boolean {
  return Math.abs(a.baseline - b.baseline) <= Math.min(0.6 * Math.max(a.size, b.size), a.size || 1, b.size || 1)
}

/** Gathers the pieces that follow each other on one line, each line from left to right. */
export function rowsOf(pieces: readonly PdfLine[]): PdfLine[][] {
  const rows: PdfLine[][] = []
  for (const piece of pieces) {
    const row = rows.at(-1)
    if (row && row[0].kind === piece.kind && onOneLine(row[0], piece)) row.push(piece)
    else rows.push([piece])
  }
  return rows.map((row) => row.sort((a, b) => a.left - b.left))
}

export function lineOf(row: readonly PdfLine[]): PdfLine {
  const longest = row.reduce((a, b) => (b.text.length > a.text.length ? b : a))
  const text = row.map((piece) => piece.text.trim()).join(' ')
  return { ...longest, text, left: row[0].left, right: row[row.length - 1].right, isMarked: row[0].isMarked }
}

export function fromTop(pieces: readonly PdfLine[]): PdfLine[] {
  return pieces.toSorted((a, b) => b.baseline - a.baseline)
}

export function isWorded({ text, kind }: PdfLine): boolean {
  return !kind && /\p{L}/u.test(text)
}

function withAccent(text: string): string {
  const accented = (_: string, accent: string, letter: string): string =>
    (letter.replace('ı', 'i') + COMBINING[accent]).normalize()
  return text.slice(0, 2).replace(LOOSE_ACCENT, accented) + text.slice(2)
}

/** Enough of a line's end to tell it from the others on its page. */
const LINE_TAIL = 12

/** The library leaves soft hyphens out of a page's text, so they are sought among the glyphs that the page draws. */
export function restoreHyphens(lines: readonly PdfLine[], operands: readonly unknown[]): void {
  const tailOf = (text: string): string => text.normalize('NFKC').replace(/\P{L}/gu, '').slice(-LINE_TAIL)
  const glyphs = operands.flatMap((operand) => (Array.isArray(operand) && Array.isArray(operand[0]) ? operand[0] : []))
  const drawn = glyphs.map((glyph: { unicode?: string } | null) => glyph?.unicode ?? '').join('')
  const broken = new Set(drawn.split('\u00ad').slice(0, -1).map(tailOf))
  for (const line of lines) {
    const text = line.text.trimEnd()
    if (/\p{L}$/u.test(text.slice(-1)) && broken.has(tailOf(text))) line.text = `${text}-`
  }
}
