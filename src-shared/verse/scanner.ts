import type { Line, Section } from '../text/document.ts'
import { Fitter } from './metre/fit.ts'
import type { Rulings } from './rulings.ts'
import type { Pronouncing } from './variants.ts'
import { groupVerses, opensStanza, VerseReader, verseText } from './verse-reader.ts'
import type { Fit, Verse } from './verse.ts'

/** Verses are weighed together in equal runs of at most this many, which bounds the memory that a long poem takes. */
const WINDOW = 1000
/** The verses before it that tell the metre of a verse read by itself. */
const CONTEXT = 20

export interface PlacedFit {
  fit: Fit
  /** Its lines, as indexes into the section's. */
  parts: number[]
  /** From 1. */
  number: number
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
  readonly #reader: VerseReader
  readonly #rulings: Rulings
  readonly #fitter = new Fitter()

  constructor(pronouncing: Pronouncing, rulings: Rulings) {
    this.#reader = new VerseReader(pronouncing, rulings)
    this.#rulings = rulings
  }

  *fits(
    text: string,
    section: Section,
    isVerse: (line: Line) => boolean,
    { withRivals = false, withUnfinished = false, only }: FitOptions,
  ): Generator<PlacedFit> {
    const { lines } = section
    const groups = groupVerses(section, isVerse)
    const last = groups.at(-1)
    const ruled = this.#rulings.onVerses.on(() => groups.map((parts) => verseText(text, lines, parts)))
    const read = (parts: number[], index: number): Verse => {
      const verse = this.#reader.read(verseText(text, lines, parts))
      verse.ruled = ruled[index]
      return verse
    }
    const unfinished = last && lines[last[last.length - 1]].after !== undefined ? groups.pop() : undefined
    const size = Math.ceil(groups.length / Math.ceil(groups.length / WINDOW))
    for (let from = 0; from < groups.length; from += size) {
      if (only !== undefined && (only <= from || only > from + size)) continue
      const window = groups.slice(from, from + size)
      const verses = window.map((parts, index) => read(parts, from + index))
      const fits = this.#fitter.fit(
        verses,
        window.map(([first]) => opensStanza(lines[first])),
        withRivals,
      )
      for (let index = 0; index < fits.length; index++)
        yield { fit: fits[index], parts: window[index], number: from + index + 1 }
    }
    if (unfinished === undefined || !withUnfinished) return
    // It is no verse of this section, so it must not sway the reading of those that are.
    const heard = [...groups.slice(-CONTEXT), unfinished]
    const fits = this.#fitter.fit(
      heard.map((parts, index) => read(parts, groups.length + 1 - heard.length + index)),
      heard.map(([first]) => opensStanza(lines[first])),
      withRivals,
    )
    yield { fit: fits[heard.length - 1], parts: unfinished, number: groups.length + 1 }
  }
}
