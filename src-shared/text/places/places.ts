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

/** A line's number, and the divisions below its section's path that it is counted in. */
export interface LineNumber {
  under: readonly Division[]
  type: 'verse' | 'paragraph'
  n: string
}

/** Null for a line that is neither verse nor prose. The parts of a verse share one. */
export function numbersOf(lines: readonly Line[]): (LineNumber | null)[] {
  const counter = new LineCounter()
  let verse: LineNumber | null = null
  return lines.map((line) => {
    if (!isText(line)) return null
    if (line.kind === 'verse' && !opensVerse(line) && verse !== null) return verse
    const n = counter.next(line)
    const { under } = counter
    return line.kind === 'verse' ? (verse = { under, type: 'verse', n }) : { under, type: 'paragraph', n }
  })
}

/** For each line, from the outermost division to the verse or paragraph; null for a line that is neither. */
export function placesOf({ path = [], lines }: Pick<Section, 'path' | 'lines'>): (Level[] | null)[] {
  let [last, above] = [null as LineNumber['under'] | null, [] as Level[]]
  return numbersOf(lines).map((number) => {
    if (number === null) return null
    if (number.under !== last) above = citedLevels([...path, ...(last = number.under)])
    return [...above, { type: number.type, n: number.n }]
  })
}
