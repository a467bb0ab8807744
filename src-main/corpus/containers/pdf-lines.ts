/** A run of glyphs. `transform` ends with its place, in points from the page's lower left corner. */
export interface PdfItem {
  str: string
  transform: number[]
  width: number
  height: number
}

export interface PdfLine {
  text: string
  left: number
  right: number
  baseline: number
  size: number
  /** It begins with a number or a star, as a footnote does. */
  isMarked: boolean
}

/** TeX's older fonts draw an accent, then the letter under it. */
const LOOSE_ACCENT = /([`´¨]) ?([aeiouıAEIOU])/g
const COMBINING: Readonly<Record<string, string>> = { '`': '\u0300', '´': '\u0301', '¨': '\u0308' }

/** In the order of drawing, which keeps a page's columns apart. */
export function linesOfPage(items: readonly PdfItem[]): PdfLine[] {
  const lines: PdfLine[] = []
  for (const { str, transform, width, height } of items) {
    const [left, baseline] = transform.slice(4)
    const line = lines.at(-1)
    const isBlank = str.trim() === ''
    if (!line || Math.abs(baseline - line.baseline) > 0.6 * Math.max(height, line.size)) {
      if (!isBlank)
        lines.push({ text: str, left, right: left + width, baseline, size: height, isMarked: /^[\d*†]/.test(str) })
      continue
    }
    const isCallToNote = height < 0.8 * line.size && baseline > line.baseline + 0.2 * line.size && /^\d+$/.test(str)
    const overlaps = left < line.right - 0.2 * line.size
    if (isCallToNote) line.right = left + width
    else if (isBlank) line.text += str === '' || line.text.endsWith(' ') ? '' : ' '
    else if (left + width <= line.left + 0.2 * line.size) {
      // A number in the left margin may be drawn after its verse.
      line.text = `${str} ${line.text}`
    } else {
      if (overlaps && /[`´¨]$/.test(line.text))
        line.text = line.text.slice(0, -1) + withAccent(line.text.slice(-1) + str)
      else line.text += left - line.right > 0.15 * line.size && !line.text.endsWith(' ') ? ` ${str}` : str
      line.right = left + width
      if (height > line.size) line.baseline = baseline
      line.size = Math.max(line.size, height)
    }
  }
  return lines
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
