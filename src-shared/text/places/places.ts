import { isText, type Division, type Level, type Line, type Section } from '../document.ts'
import { opensVerse } from './sheet.ts'

/** Follows the numbers of a section's counted lines, in order. */
export class LineCounter {
  under: readonly Division[] = []
  #verse = '0'
  #paragraph = '0'

  /** The number that the line has if it states none. */
  peek(line: Line): string {
    if (line.under) return '1'
    return String(parseInt(line.kind === 'verse' ? this.#verse : this.#paragraph) + 1)
  }

  next(line: Line): string {
    const n = line.n ?? this.peek(line)
    if (line.under) [this.under, this.#verse, this.#paragraph] = [line.under, '0', '0']
    return line.kind === 'verse' ? (this.#verse = n) : (this.#paragraph = n)
  }
}

/** The levels that a citation gives. One has a `title` only if it is cited by it. */
export function citedLevels(path: readonly Division[]): Level[] {
  return path
    .filter(({ uncited }) => !uncited)
    .map(({ type, n, title, named }) => (named ? { type, n, title } : { type, n }))
}

/** For each line, from the outermost division to the verse or paragraph; null for a line that is neither. */
export function placesOf({ path = [], lines }: Pick<Section, 'path' | 'lines'>): (Level[] | null)[] {
  const counter = new LineCounter()
  let above = citedLevels(path)
  let verse: Level[] | null = null
  return lines.map((line) => {
    if (!isText(line)) return null
    if (line.kind === 'verse' && !opensVerse(line) && verse !== null) return verse
    if (line.under) above = citedLevels([...path, ...line.under])
    const place = [...above, { type: line.kind === 'verse' ? 'verse' : 'paragraph', n: counter.next(line) }]
    if (line.kind === 'verse') verse = place
    return place
  })
}
