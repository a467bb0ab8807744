import { Fitter } from './metre/fit.ts'
import type { Measure } from './metre/metres.ts'
import { Passage } from './packed/passage.ts'
import { WordTable } from './packed/word-table.ts'
import type { Fit, Habits, Verse } from './verse.ts'

/** The `Fitter` for those who work on a verse's objects, as training and proofreading do. */
export class PlainFitter {
  readonly #passage = new Passage(new WordTable())
  readonly #fitter = new Fitter(this.#passage)

  /** Those of the last verses that were fitted. */
  get habits(): Habits {
    return this.#fitter.habits
  }

  fit(verses: readonly Verse[], opensStanza: readonly boolean[], withRivals: boolean, habits?: Habits): Fit[] {
    const passage = this.#passage
    passage.clear()
    const packed = verses.map((verse) => passage.pack(verse))
    return this.#fitter.fit(packed, opensStanza, withRivals, habits).map((fit) => passage.unpack(fit))
  }

  /** What a verse by itself costs in each of the measures, beyond its easiest reading. */
  strains(verse: Verse, measures: readonly Measure[], habits: Habits): number[] {
    this.#passage.clear()
    return this.#fitter.strains(this.#passage.pack(verse), measures, habits)
  }
}
