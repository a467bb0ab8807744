import { isCounted, type Line, type Mark, type Section } from '../document.ts'
import { typeNamed } from './division-types.ts'
import { readHead, settleHeads, type Head } from './heads.ts'

/** Lines by their indexes, `to` excluded. */
export interface Range {
  from: number
  to: number
}

export type PlacedMark = Mark & Range

/** The lines of one work in one part of a file, in a single row, since divisions take no notice of sections. */
export class Sheet {
  readonly text: string
  readonly lines: Line[]
  readonly marks: PlacedMark[]
  readonly heads = new Map<number, Head>()
  /** The outermost group of verses that opens at a line. */
  readonly groups = new Map<number, PlacedMark>()
  /** By each of their lines. */
  readonly arguments = new Map<number, PlacedMark>()
  /** What markup gives as the number of the verse on a line. */
  readonly verseNumbers = new Map<number, string>()
  readonly #groupStarts = new Set<number>()
  readonly #versesBefore: Int32Array
  readonly #countedBefore: Int32Array

  constructor(text: string, sections: readonly Section[], marks: readonly Mark[]) {
    this.text = text
    this.lines = joined(sections.map((section) => section.lines))
    this.#versesBefore = new Int32Array(this.lines.length + 1)
    this.#countedBefore = new Int32Array(this.lines.length + 1)
    this.lines.forEach((line, at) => {
      this.#versesBefore[at + 1] = this.#versesBefore[at] + Number(opensVerse(line) || this.#isLost(at))
      this.#countedBefore[at + 1] = this.#countedBefore[at] + Number(isCounted(line))
      if (line.kind === 'heading') this.heads.set(at, readHead(this.textOf(at)))
    })
    for (const at of this.#poemNumbers()) this.heads.set(at, readHead(this.textOf(at)))
    settleHeads([...this.heads.values()])
    this.marks = marks.map((mark) =>
      Object.assign({ from: this.#lineAt(mark.start), to: this.#lineAt(mark.end) }, mark),
    )
    for (const mark of this.marks) {
      if (mark.element === 'group' && !this.groups.has(mark.from)) this.groups.set(mark.from, mark)
      if (mark.element === 'group') this.#groupStarts.add(mark.from)
      if (mark.element === 'argument' || typeNamed(mark.type) === 'argument') {
        for (let at = mark.from; at < mark.to; at++) this.arguments.set(at, mark)
      }
      if (mark.element === 'verse' && mark.n) this.verseNumbers.set(mark.from, mark.n)
    }
  }

  textOf(at: number): string {
    return this.text.slice(this.lines[at].start, this.lines[at].end)
  }

  verseCount({ from, to }: Range): number {
    return this.#versesBefore[to] - this.#versesBefore[from]
  }

  hasText({ from, to }: Range): boolean {
    return this.#countedBefore[to] > this.#countedBefore[from]
  }

  /** The first line of each verse, lost ones included. */
  verses({ from, to }: Range): number[] {
    const verses: number[] = []
    for (let at = from; at < to; at++) if (this.#versesBefore[at + 1] > this.#versesBefore[at]) verses.push(at)
    return verses
  }

  /** The verses as they are printed in groups. */
  blocks(range: Range): number[][] {
    const blocks: number[][] = []
    for (const at of this.verses(range)) {
      if (blocks.length === 0 || this.#opensBlock(at)) blocks.push([at])
      else blocks[blocks.length - 1].push(at)
    }
    return blocks
  }

  /**
   * The layout takes lone numbers for those of pages when a few of them seem to break a sentence. They are the poems'
   * if nothing else numbers those, they count from 1 above the first verse, and nearly all follow a full stop.
   */
  #poemNumbers(): number[] {
    const { lines } = this
    const found: number[] = []
    lines.forEach(({ kind }, at) => kind === 'furniture' && /^\d{1,4}\.?$/.test(this.textOf(at)) && found.push(at))
    if (found.length < 3 || parseInt(this.textOf(found[0])) !== 1 || this.#versesBefore[found[0]] > 0) return []
    const numbered = [...this.heads.values()].filter(({ number }) => number).length
    const followsStop = (at: number): boolean =>
      lines[at - 1]?.kind !== 'verse' || /[.!?…]\W*$/.test(this.textOf(at - 1))
    const leadsToText = (at: number): boolean => at + 1 < lines.length && /^\P{L}*\p{Lu}/u.test(this.textOf(at + 1))
    const between = found.filter((at) => followsStop(at) && leadsToText(at)).length
    return numbered < found.length / 10 && between >= 0.95 * found.length ? found : []
  }

  /** A row of dots among verses stands for one that is lost, and keeps its number. */
  #isLost(at: number): boolean {
    const { kind, opensBlock, end } = this.lines[at]
    if ((kind !== 'note' && kind !== 'furniture') || !/^[[(<]?(?:[.…] ?){3,}[\])>]?[,;]?$/.test(this.textOf(at)))
      return false
    const next = this.lines.at(at + 1)
    const leads = next?.kind === 'verse' && next.start - end <= 2 && !next.opensBlock
    return !opensBlock || leads
  }

  #opensBlock(at: number): boolean {
    const opensGroup = (line: number): boolean => this.#groupStarts.has(line) && this.lines[line].kind === 'note'
    return opensGroup(at) || (this.lines[at].opensBlock && !(opensGroup(at - 1) && this.#isLost(at - 1)))
  }

  /** The first line that starts at or after an offset. */
  #lineAt(offset: number): number {
    let low = 0
    let high = this.lines.length
    while (low < high) {
      const middle = (low + high) >> 1
      if (this.lines[middle].start < offset) low = middle + 1
      else high = middle
    }
    return low
  }
}

/** A verse split by a change of scene has a number in each scene. */
export function opensVerse(line: Line): boolean {
  return line.kind === 'verse' && (!line.continuesVerse || line.before !== undefined)
}

/** As `flat`, which takes many times as long. */
export function joined<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const all: Item[] = []
  for (const list of lists) for (const item of list) all.push(item)
  return all
}
