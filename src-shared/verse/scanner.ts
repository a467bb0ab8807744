import type { Line, Section } from '../text/document.ts'
import type { Regime } from './metre/expectation.ts'
import { Fitter } from './metre/fit.ts'
import { PassageReader } from './packed/passage-reader.ts'
import type { PackedFit, Passage } from './packed/passage.ts'
import type { Rulings } from './rulings.ts'
import type { Pronouncing } from './variants.ts'
import { groupVerses, opensStanza, verseText } from './verse-reader.ts'
import type { Habits } from './verse.ts'

/** Verses are weighed together in equal runs of at most this many, which bounds the memory that a long poem takes. */
const WINDOW = 1000
/** The verses before it that tell the metre of a verse read by itself. */
const CONTEXT = 20

/** It holds only while it is being visited. */
export interface PlacedFit {
  fit: PackedFit
  /** Its lines, as indexes into the section's. */
  parts: number[]
  /** From 1. */
  number: number
  regime: Regime
  habits: Habits
}

export interface FitOptions {
  withRivals?: boolean
  /** Also the verse that begins here and ends in a later section, where it is counted. */
  withUnfinished?: boolean
  /** A verse's number. The windows that lack it are passed over. */
  only?: number
}

/** Finds the reading of each verse of a section. */
export class Scanner {
  readonly passage: Passage
  readonly #reader: PassageReader
  readonly #rulings: Rulings
  readonly #fitter: Fitter

  constructor(pronouncing: Pronouncing, rulings: Rulings) {
    this.#reader = new PassageReader(pronouncing, rulings)
    this.passage = this.#reader.passage
    this.#rulings = rulings
    this.#fitter = new Fitter(this.passage)
  }

  eachFit(
    text: string,
    section: Section,
    isVerse: (line: Line) => boolean,
    { withRivals = false, withUnfinished = false, only }: FitOptions,
    visit: (placed: PlacedFit) => void,
  ): void {
    const { lines } = section
    const groups = groupVerses(section, isVerse)
    const ruled = this.#rulings.onVerses.on(() => groups.map((parts) => verseText(text, lines, parts)))
    /** Weighs the verses from `from` to just before `to`, and visits those from `first` on. */
    const weigh = (from: number, first: number, to: number): void => {
      const window = groups.slice(from, to)
      this.#reader.clear()
      const fits = this.#fitter.fit(
        window.map((parts, index) => this.#reader.read(verseText(text, lines, parts), ruled[from + index])),
        window.map((parts) => opensStanza(lines[parts[0]])),
        withRivals,
      )
      const { regimes, habits } = this.#fitter
      for (let index = first - from; index < fits.length; index++) {
        visit({ fit: fits[index], parts: window[index], number: from + index + 1, regime: regimes[index], habits })
      }
    }
    const last = groups.at(-1)
    const count = groups.length - (last && lines[last[last.length - 1]].after !== undefined ? 1 : 0)
    const size = Math.ceil(count / Math.ceil(count / WINDOW))
    for (let from = 0; from < count; from += size) {
      if (only === undefined || (only > from && only <= from + size)) weigh(from, from, Math.min(count, from + size))
    }
    // An unfinished verse is no verse of this section, so it must not sway the reading of those that are.
    if (count < groups.length && withUnfinished) weigh(Math.max(0, count - CONTEXT), count, count + 1)
  }
}
