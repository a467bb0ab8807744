import { median } from '../../../src-shared/text/layout/rows.ts'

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
      if (!isBlank) lines.push({ text: str, left, right: left + width, baseline, size: height })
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

/** Wider leading becomes a blank line, an indent becomes spaces, and a form feed parts the pages. */
export function textOfPages(pages: readonly PdfLine[][]): string {
  const drops = pages.flatMap((lines) => lines.slice(1).map((line, index) => lines[index].baseline - line.baseline))
  const sorted = drops.filter((drop) => drop > 0).sort((a, b) => a - b)
  const leading = sorted[sorted.length >> 2] ?? Infinity
  const pageText = (lines: readonly PdfLine[]): string => {
    const margin = median(lines.map((line) => line.left))
    let isFirstColumn = true
    const rows = lines.map(({ text, left, baseline, size }, index) => {
      const drop = index === 0 ? 0 : lines[index - 1].baseline - baseline
      isFirstColumn &&= drop >= 0
      const blankLines = drop > 2.6 * leading ? 2 : drop > 1.25 * leading ? 1 : 0
      const indent = isFirstColumn ? Math.min(80, Math.max(0, Math.round((left - margin) / (0.45 * size)) || 0)) : 0
      return `${'\n'.repeat(blankLines)}${' '.repeat(indent)}${text.trim()}\n`
    })
    // A stanza may end with the page. Where a sentence does, it is taken that it did.
    return rows.join('') + (/[.!?…][»”"’)]*\n$/.test(rows.at(-1) ?? '') ? '\n' : '')
  }
  return pages.map(pageText).join('\f')
}
