import type { Line, LineKind, Span } from '../document.ts'
import { printedLines } from './alike.ts'
import { countBefore, KEPT } from './folded-text.ts'

/** How far around a line the spacing of verses is sought. */
const NEAR = 12
/** A verse's number stands before it, or well after it. */
const MARGINS = [/^\d{1,5}\.?\s+/, /(?<=\S)(?:\s{2,}|\t)\d{1,5}$/]

/** A document's lines in a single row, as rulings change them. */
export class RuledLines {
  readonly text: string
  readonly all: Line[]
  /** Those of which the user has said whether they open a stanza. */
  readonly #settled = new Set<Line>()

  constructor(text: string, lines: readonly Line[]) {
    this.text = text
    this.all = lines.map((line) => ({ ...line }))
  }

  /** The index of the first line that starts at or after an offset. */
  indexAt(offset: number): number {
    return countBefore(this.all, ({ start }) => start < offset)
  }

  between(start: number, end: number): Line[] {
    return this.all.slice(this.indexAt(start), this.indexAt(end))
  }

  /** Those that hold any of the span. */
  touching({ start, end }: Span): Line[] {
    return this.all.slice(Math.max(0, this.indexAt(start) - 1), this.indexAt(end)).filter((line) => line.end > start)
  }

  /** Has a line begin with the word at an offset, and gives what is left of the old one, or all of it. */
  #cutBefore(line: Line, offset: number): Line {
    const above = this.text.slice(line.start, Math.max(line.start, offset))
    if (!KEPT.words.test(above)) return line
    let edge = above.length
    while (!KEPT.words.test(above[edge - 1])) edge--
    // Signs go with the printed line that they are on, and else with the word that they touch.
    const gap = above.slice(edge)
    const kept = /^.*(?=[\r\n])/s.exec(gap) ?? /^.*(?=\s)/s.exec(gap) ?? [gap]
    const end = line.start + edge + kept[0].trimEnd().length
    const start = end + this.text.slice(end, line.end).search(/\S/)
    const rest: Line = { kind: line.kind, start, end: line.end, opensBlock: false }
    if (line.kind === 'verse') rest.continuesVerse = true
    line.end = end
    this.all.splice(this.indexAt(start), 0, rest)
    return rest
  }

  /** The lines that are the span, once what else they held is cut off. */
  isolate(span: Span): Line[] {
    return this.touching(span).map((whole) => {
      const line = this.#cutBefore(whole, span.start)
      const next = this.text.slice(span.end, Math.max(span.end, line.end)).search(KEPT.words)
      if (next >= 0) this.#cutBefore(line, span.end + next)
      return line
    })
  }

  beginVerse(line: Line, offset: number): void {
    const verse = this.#cutBefore(line, offset)
    delete verse.continuesVerse
    delete verse.inline
  }

  setOpening(line: Line, opensBlock: boolean): void {
    line.opensBlock = opensBlock
    if (opensBlock) delete line.continuesVerse
    this.#settled.add(line)
  }

  /** Prose that is made verse becomes a verse for each printed line. */
  setKind(line: Line, kind: LineKind): void {
    const [at, was] = [this.indexAt(line.start), line.kind]
    const next = this.#nextVerse(at)
    line.kind = kind
    if (was === 'verse') {
      if (next && !line.continuesVerse) delete next.continuesVerse
      if (next && line.opensBlock && !this.#settled.has(next)) next.opensBlock = true
      delete line.continuesVerse
    }
    if (kind === 'verse') {
      const [first, ...others] = printedLines(this.text, line).map((span) => this.#withoutNumber(span))
      Object.assign(line, first)
      this.all.splice(at + 1, 0, ...others.map((span): Line => ({ kind, ...span, opensBlock: false })))
      // What follows a call to a note is the rest of the verse before it.
      if (line.inline && this.all[at - 2]?.kind === 'verse')
        Object.assign(line, { continuesVerse: true, opensBlock: false })
      const usual = this.#usualGap(at)
      for (let index = at; index <= at + others.length + 1; index++) this.#openByGap(index, usual)
    } else if (next && (kind === 'prose' || kind === 'heading')) {
      next.opensBlock = true
      delete next.continuesVerse
    }
  }

  /** Makes one paragraph of a line and the prose just above it, if they are printed as one. */
  runOn(line: Line): boolean {
    const at = this.indexAt(line.start)
    const above = this.all[at - 1]
    if (above?.kind !== 'prose' || this.text.slice(above.end, line.start).trim() !== '') return false
    if (this.#gapAbove(at) > 1 && line.opensBlock) return false
    above.end = line.end
    delete above.doubt
    this.all.splice(at, 1)
    return true
  }

  #withoutNumber({ start, end }: Span): Span {
    const printed = this.text.slice(start, end)
    const [before, after] = MARGINS.map((margin) => margin.exec(printed)?.[0].length ?? 0)
    return before + after < printed.length ? { start: start + before, end: end - after } : { start, end }
  }

  #nextVerse(at: number): Line | undefined {
    while (++at < this.all.length && this.all[at].kind !== 'heading' && this.all[at].kind !== 'prose') {
      if (this.all[at].kind === 'verse') return this.all[at]
    }
    return undefined
  }

  #openByGap(at: number, usual: number): void {
    const [line, above] = [this.all[at], this.all[at - 1]]
    if (line?.kind !== 'verse' || line.continuesVerse || this.#settled.has(line)) return
    line.opensBlock = !above || above.kind === 'heading' || above.kind === 'prose' || this.#gapAbove(at) > usual
  }

  /** In line ends. */
  #gapAbove(at: number): number {
    return this.text.slice(this.all[at - 1].end, this.all[at].start).split(/\r*\n|\r/).length - 1
  }

  /** Some files leave a blank line after every verse. */
  #usualGap(at: number): number {
    const gaps: number[] = []
    for (let index = Math.max(1, at - NEAR); index < Math.min(this.all.length, at + NEAR); index++) {
      const { kind, opensBlock, inline } = this.all[index]
      const isInStanza = kind === 'verse' && !opensBlock && !inline && this.all[index - 1].kind === 'verse'
      if (isInStanza && index !== at) gaps.push(this.#gapAbove(index))
    }
    return gaps.length > 0 ? Math.max(1, Math.min(...gaps)) : 1
  }
}
