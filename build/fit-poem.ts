import { Fitter } from '../src-shared/verse/metre/fit.ts'
import type { VerseReader } from '../src-shared/verse/verse-reader.ts'
import type { Fit, Habits } from '../src-shared/verse/verse.ts'

const fitter = new Fitter()

/** A bare list of verses, with no stanzas. */
export function fitPoem(poem: readonly string[], reader: VerseReader, withRivals: boolean, habits?: Habits): Fit[] {
  const verses = poem.map((text) => reader.read(text))
  return fitter.fit(verses, [], withRivals, habits)
}
