import type { Line, Section } from '../text/document.ts'
import { Fitter } from './metre/fit.ts'
import type { Rulings } from './rulings.ts'
import type { Pronouncing } from './variants.ts'
import { groupVerses, VerseReader } from './verse-reader.ts'
import { type Fit } from './verse.ts'

/** Verses are weighed together in equal runs of at most this many, which bounds the memory that a long poem takes. */
const WINDOW = 1000

export interface PlacedFit {
  fit: Fit
  /** Its lines, as indexes into the section's. */
  parts: number[]
  /** From 1. */
  number: number
}

/** Finds the reading of each verse of a section. */
export class Scanner {
  readonly #reader: VerseReader
  readonly #fitter = new Fitter()

  constructor(pronouncing: Pronouncing, rulings: Rulings) {
    this.#reader = new VerseReader(pronouncing, rulings)
  }

  /** With `only`, a verse's number, the windows that lack it are passed over. */
  *fits(
    text: string,
    section: Section,
    isVerse: (line: Line) => boolean,
    withRivals: boolean,
    only?: number,
  ): Generator<PlacedFit> {
    const { lines } = section
    const groups = groupVerses(section, isVerse)
    const textOf = (index: number): string => text.slice(lines[index].start, lines[index].end)
    const size = Math.ceil(groups.length / Math.ceil(groups.length / WINDOW))
    for (let from = 0; from < groups.length; from += size) {
      if (only !== undefined && (only <= from || only > from + size)) continue
      const window = groups.slice(from, from + size)
      const verses = window.map((parts) =>
        this.#reader.read(parts.length === 1 ? textOf(parts[0]) : parts.map(textOf).join(' ')),
      )
      const fits = this.#fitter.fit(
        verses,
        window.map(([first]) => lines[first].opensBlock),
        withRivals,
      )
      for (let index = 0; index < fits.length; index++)
        yield { fit: fits[index], parts: window[index], number: from + index + 1 }
    }
  }
}
