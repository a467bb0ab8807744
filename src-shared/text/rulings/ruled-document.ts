import { isText, type DocumentSection, type Line, type LineKind, type Span, type TextDocument } from '../document.ts'
import { numeralOf } from '../layout/headings.ts'
import { titleOf } from '../layout/sections.ts'
import { linkSplitVerses } from '../split-verses.ts'
import { countBefore } from './folded-text.ts'
import { RuledLines } from './ruled-lines.ts'
import { isKind, RULED_KINDS, type LayoutAction } from './ruling.ts'

/** Where a section begins. It runs on to the next. */
interface Cut {
  start: number
  /** The index of the section that it comes from. */
  origin: number
  title: string | null
}

export interface RuledPart {
  document: TextDocument
  /** For each section, the index of the one that it comes from. */
  origins: number[]
}

/** A document that has not been through a `PlaceFinder`, as rulings change its lines and sections. */
export class RuledDocument {
  readonly #read: TextDocument
  readonly #lines: RuledLines
  readonly #cuts: Cut[]

  constructor(read: TextDocument) {
    this.#read = read
    this.#lines = new RuledLines(
      read.text,
      read.sections.flatMap(({ lines }) => lines),
    )
    this.#cuts = read.sections.flatMap(({ title, lines }, origin) =>
      lines.length > 0 ? { start: lines[0].start, origin, title } : [],
    )
  }

  /** False where it makes no sense, as in joining a verse to none. */
  apply(action: LayoutAction, span: Span): boolean {
    const lines = isKind(action) ? this.#lines.isolate(span) : this.#lines.touching(span).slice(0, 1)
    if (lines.length === 0) return false
    if (isKind(action)) for (const line of lines) this.#setKind(line, RULED_KINDS[action])
    else if (!this.#regroup(action, lines[0], span)) return false
    for (const line of this.#lines.touching(span)) delete line.doubt
    return true
  }

  finish(): RuledPart {
    const rows = this.#read.sections.flatMap((section) => section.rows ?? [])
    const sections = this.#cuts.map(({ start, origin, title }, at): DocumentSection => {
      const [{ work, path }, end] = [this.#read.sections[origin], this.#endOf(at)]
      const lines = this.#linesOf(at).map(({ before, after, ...line }) => line)
      const own = rows.filter((row) => row.end > start && row.start < end && row.start < lines.at(-1)!.end)
      return {
        title,
        lines,
        ...(work && { work }),
        ...(path && { path }),
        ...(own.length > 0 && { rows: own.map((row) => ({ ...row })) }),
      }
    })
    const document = { ...this.#read, sections }
    linkSplitVerses(sections.map(({ lines }) => ({ text: document.text, lines })))
    return { document, origins: this.#cuts.map(({ origin }) => origin) }
  }

  #regroup(action: LayoutAction, line: Line, span: Span): boolean {
    const at = this.#sectionOf(line)
    const above = this.#lines.between(this.#cuts[at].start, line.start).findLast(isText)
    if (action === 'join-poem') return this.#joinPoem(line, above === undefined)
    if (action === 'split-poem') {
      const heading = this.#lines.between(above?.end ?? 0, line.start).find(({ kind }) => kind === 'heading')
      return above === undefined || this.#splitPoem(heading ?? line)
    }
    if (action === 'split-stanza' && isText(line)) this.#lines.setOpening(line, true)
    else if (line.kind !== 'verse') return false
    else if (action === 'split-verse') this.#lines.beginVerse(line, span.start)
    else if (above?.kind !== 'verse') return false
    else this.#lines.setOpening(Object.assign(line, action === 'join-verse' && { continuesVerse: true }), false)
    return true
  }

  #setKind(line: Line, kind: LineKind): void {
    const [was, at] = [line.kind, this.#sectionOf(line)]
    if (was === kind) return
    const opening = this.#headingsOf(at)
    const hadText = this.#linesOf(at).some(isText)
    this.#lines.setKind(line, kind)
    if (kind === 'heading') this.#addHeading(line)
    else if (opening.includes(line)) this.#removeHeading(line, opening)
    if (kind === 'prose') this.#makeParagraph(line)
    if (hadText && !isText(line)) this.#dropIfEmpty(at)
  }

  #makeParagraph(line: Line): void {
    const at = this.#sectionOf(line)
    const [next] = this.#lines.between(line.end, this.#endOf(at))
    const endsSentence = /[.!?…]\W*$/.test(this.#textOf(line))
    if (next?.kind === 'prose' && !endsSentence) this.#lines.runOn(next)
    if (line.start === this.#cuts[at].start || !this.#lines.runOn(line)) line.opensBlock = !line.inline
  }

  #addHeading(line: Line): void {
    const at = this.#sectionOf(line)
    const [lines, opening] = [this.#linesOf(at), this.#headingsOf(at)]
    const isNumber = (one: Line): boolean => one.kind === 'heading' && numeralOf(this.#textOf(one)) !== null
    // Where other numbers stand inside the section, this one is a stanza's too.
    if (isNumber(line) && lines.some((one) => one !== line && isNumber(one) && !opening.includes(one))) return
    if (opening.includes(line)) return this.#retitle(at)
    this.#splitPoem(line)
    this.#dropIfEmpty(at + 1)
  }

  #removeHeading(line: Line, opening: readonly Line[]): void {
    const at = this.#sectionOf(line)
    const first = opening.find((heading) => heading !== line)
    if (this.#isRow(at)) return
    if (!first && this.#canJoin(at)) {
      // Markup would still have a division begin here.
      if (this.#read.marks?.some(({ element }) => element === 'division')) this.#markPoem(line, 'continues')
      return void this.#cuts.splice(at, 1)
    }
    if (first && isText(line) && first.start > line.start && this.#canJoin(at)) this.#cuts[at].start = first.start
    this.#retitle(at)
  }

  #splitPoem(line: Line): boolean {
    const at = this.#sectionOf(line)
    const first = this.#markPoem(line, 'opens')
    if (first) this.#lines.setOpening(first, true)
    this.#cuts.splice(at + 1, 0, { start: line.start, origin: this.#cuts[at].origin, title: null })
    this.#retitle(at + 1)
    return true
  }

  #joinPoem(line: Line, opensSection: boolean): boolean {
    const at = this.#sectionOf(line)
    if (opensSection && !this.#canJoin(at)) return false
    this.#markPoem(line, 'continues')
    if (opensSection) this.#cuts.splice(at, 1)
    return true
  }

  /** Marks the first verse or paragraph from a line on, and gives it. */
  #markPoem(from: Line, poem: Line['poem']): Line | undefined {
    const first = this.#lines.between(from.start, Infinity).find(isText)
    if (first) first.poem = poem
    return first
  }

  /** As in any reading, lines with no text among them go with the section after, or at the end with the one before. */
  #dropIfEmpty(at: number): void {
    if (at >= this.#cuts.length || this.#linesOf(at).some(isText) || this.#isRow(at)) return
    if (this.#canJoin(at + 1)) {
      const hasHeading = this.#headingsOf(at).length > 0
      const [{ start, title }] = this.#cuts.splice(at, 1)
      this.#cuts[at].start = start
      if (hasHeading && (this.#cuts[at].title === null || title !== null)) this.#retitle(at)
    } else if (this.#canJoin(at)) this.#cuts.splice(at, 1)
  }

  #retitle(at: number): void {
    this.#cuts[at].title = titleOf(this.#headingsOf(at).map((line) => this.#textOf(line).replace(/\s+/g, ' ')))
  }

  /** To the section before. Two works stay apart. */
  #canJoin(at: number): boolean {
    const workOf = ({ origin }: Cut): number => this.#read.sections[origin].work ?? 0
    return at > 0 && at < this.#cuts.length && workOf(this.#cuts[at]) === workOf(this.#cuts[at - 1])
  }

  /** A table's row is a section whatever it holds. */
  #isRow(at: number): boolean {
    const { origin } = this.#cuts[at]
    return this.#read.sections[origin].path !== undefined && this.#cuts[at - 1]?.origin !== origin
  }

  /** Those above its first verse or paragraph. */
  #headingsOf(at: number): Line[] {
    const lines = this.#linesOf(at)
    const first = lines.findIndex(isText)
    return lines.slice(0, first < 0 ? undefined : first).filter(({ kind }) => kind === 'heading')
  }

  #sectionOf(line: Line): number {
    return Math.max(0, countBefore(this.#cuts, ({ start }) => start <= line.start) - 1)
  }

  #endOf(at: number): number {
    return this.#cuts[at + 1]?.start ?? Infinity
  }

  #linesOf(at: number): Line[] {
    return this.#lines.between(this.#cuts[at].start, this.#endOf(at))
  }

  #textOf({ start, end }: Span): string {
    return this.#read.text.slice(start, end)
  }
}
