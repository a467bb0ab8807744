import type { Division } from '../document.ts'
import { argumentBlocks } from './arguments.ts'
import type { Numeral } from './heads.ts'
import { marginsOf, numberVerses, restartsOf, verseAnchors, type Anchor } from './margins.ts'
import { ownLevel } from './numbering.ts'
import { Series } from './series.ts'
import { joined, type Range, type Sheet } from './sheet.ts'
import { stanzaNumberAt } from './stanza-heads.ts'
import { addMarginNumbers, citedStanzaSize, cutStanzas, type Stanza } from './stanzas.ts'
import { ownRanges, type Counters, type Unit } from './unit.ts'

export interface LinePlace {
  /** The units that hold it. Lines of one unit share one array, as those of one stanza share `inner`. */
  path: Division[]
  inner: Division[]
  n: string
}

const NONE: Division[] = []

/** Numbers the verses and paragraphs of numbered units. */
export class LinePlaces {
  /** By line. A verse's is on its first line. */
  readonly places: (LinePlace | undefined)[]
  readonly #sheet: Sheet
  readonly #stanzaHeads: ReadonlyMap<number, Numeral>
  /** The last number of the scene before, if its verses went on from the scene before that. */
  #runningVerse = 0
  #lastVerse = 0

  constructor(sheet: Sheet, stanzaHeads: ReadonlyMap<number, Numeral>, root: Unit) {
    this.#sheet = sheet
    this.#stanzaHeads = stanzaHeads
    this.places = new Array<LinePlace | undefined>(sheet.lines.length)
    this.#add(root, [], root)
  }

  /** `holder` is the nearest unit that citations name, by which paragraphs are counted. */
  #add(unit: Unit, above: Division[], holder: Unit): void {
    const path = above.concat(unit.divisions ?? [])
    if (!ownLevel(unit).uncited) holder = unit
    if (unit.hasParts) ownLevel(unit).poem = true
    const stretches: (Range | Unit)[] = [...ownRanges(unit), ...unit.children].sort((a, b) => a.from - b.from)
    for (const stretch of stretches) {
      if ('children' in stretch) this.#add(stretch, path, holder)
      else {
        for (let at = stretch.from; at < stretch.to; at++) {
          if (this.#sheet.lines[at].kind === 'prose')
            this.places[at] = { path, inner: NONE, n: String(++holder.paragraphs) }
        }
        if (this.#sheet.verseCount(stretch) > 0) this.#addVerses(unit, stretch, path)
      }
    }
  }

  readonly #numberAt = (verse: number): Numeral | undefined => stanzaNumberAt(this.#sheet, this.#stanzaHeads, verse)

  #addVerses(unit: Unit, range: Range, path: Division[]): void {
    const sheet = this.#sheet
    const { type, uncited } = ownLevel(unit)
    if (!path.some(({ poem }) => poem)) ownLevel(unit).poem = true
    const isNew = unit.counters === null
    const all = sheet.blocks(range)
    const skipped = isNew ? argumentBlocks(sheet, this.#stanzaHeads, range, all) : 0
    const argument = [{ type: 'argument', n: '1' }]
    for (const [index, at] of all.slice(0, skipped).flat().entries())
      this.places[at] = { path, inner: argument, n: String(index + 1) }

    const blocks = all.slice(skipped)
    const verses = joined(blocks)
    const sources = marginsOf(sheet, verses)
    const anchors = verseAnchors(sources, verses.length)
    const isCanto = type === 'canto'
    const setting = {
      isCanto,
      standsAlone: isCanto || uncited === true,
      hasRunningNumbers: anchors.some(({ value }) => value > 10),
    }
    const size = isNew ? citedStanzaSize(sheet, blocks, this.#numberAt, setting) : null
    const counters = (unit.counters ??= {
      verse: 0,
      restarts: 0,
      highest: 0,
      stanzas: size ? { series: new Series(), size, last: NONE } : null,
    })
    if (counters.stanzas) {
      const stanzas = cutStanzas(blocks, counters.stanzas.size, this.#numberAt, counters.verse)
      addMarginNumbers(stanzas, sources, counters.stanzas.size)
      return this.#addStanzas(counters, stanzas, verses, anchors, path)
    }
    if (isNew)
      counters.verse = type === 'scene' && anchors.length === 0 ? this.#runningVerse : this.#tercetsBefore(blocks)
    const numbers = numberVerses(sheet, verses, anchors, counters.verse)
    this.#addRuns(counters, numbers, verses, path)
    counters.verse = numbers[numbers.length - 1].value
    this.#runningVerse = numbers[0].value > 1 && Math.abs(numbers[0].value - this.#lastVerse) <= 2 ? counters.verse : 0
    this.#lastVerse = counters.verse
  }

  /** The verses before an excerpt of numbered tercets, whose numbers count either tercets or verses. */
  #tercetsBefore(blocks: readonly number[][]): number {
    const [first, second] = blocks
      .slice(0, 2)
      .map((block) => (block.length === 3 ? this.#numberAt(block[0])?.value : undefined))
    if (!first || !second) return 0
    return second - first === 3 ? first - (first % 3 || 3) : 3 * (first - 1)
  }

  /** Where the edition's numbers start again inside a poem, they are those of its stanzas' verses. */
  #addRuns(counters: Counters, numbers: readonly Numeral[], verses: readonly number[], path: Division[]): void {
    const starts = [0, ...restartsOf(numbers)]
    starts.forEach((start, run) => {
      const own = numbers.slice(start, starts[run + 1])
      if (run > 0 || own.some(({ value }) => value <= counters.highest && counters.highest > 0)) {
        counters.restarts++
        counters.highest = 0
      }
      counters.highest = own.reduce((highest, { value }) => Math.max(highest, value), counters.highest)
      const inner =
        starts.length > 1 || counters.restarts > 0 ? [{ type: 'stanza', n: String(counters.restarts + 1) }] : NONE
      this.#write(own, verses.slice(start, starts[run + 1]), path, inner)
    })
  }

  #addStanzas(
    counters: Counters,
    stanzas: readonly Stanza[],
    verses: readonly number[],
    anchors: readonly Anchor[],
    path: Division[],
  ): void {
    const state = counters.stanzas
    if (state === null) return
    const add = (first: number, size: number, last: number, anchor?: Anchor): void => {
      const before = anchor ? anchor.value - anchor.index - 1 : last
      for (let index = 0; index < size; index++)
        this.places[verses[first + index]] = { path, inner: state.last, n: String(before + index + 1) }
      counters.verse = before + size
    }
    add(0, stanzas.at(0)?.first ?? verses.length, counters.verse)
    state.series.add(stanzas).forEach(({ n, round }, index) => {
      const { first, size } = stanzas[index]
      state.last = [...round, { type: 'stanza', n }]
      // An excerpt may begin in mid-stanza.
      const beginsLate = (anchor: Anchor): boolean =>
        anchor.index < size && anchor.value > anchor.index && anchor.value - anchor.index + size - 1 <= state.size
      add(first, size, 0, first === 0 ? anchors.find(beginsLate) : undefined)
    })
  }

  #write(numbers: readonly Numeral[], verses: readonly number[], path: Division[], inner: Division[]): void {
    const isRising = numbers.every(({ value }, index) => index === 0 || value > numbers[index - 1].value)
    const series = isRising ? null : new Series()
    numbers.forEach(({ value, suffix }, index) => {
      this.places[verses[index]] = { path, inner, n: series?.unique(`${value}${suffix}`) ?? `${value}${suffix}` }
    })
  }
}
