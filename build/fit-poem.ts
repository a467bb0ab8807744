import { PlainFitter } from '../src-shared/verse/plain-fitter.ts'
import type { VerseReader } from '../src-shared/verse/verse-reader.ts'
import { pauseIn, syllableStarts, type Fit, type Habits } from '../src-shared/verse/verse.ts'
import type { Word } from '../src-shared/verse/word.ts'

const fitter = new PlainFitter()

/** A bare list of verses, with no stanzas. */
export function fitPoem(poem: readonly string[], reader: VerseReader, withRivals: boolean, habits?: Habits): Fit[] {
  const verses = poem.map((text) => reader.read(text))
  return fitter.fit(verses, [], withRivals, habits)
}

/** A word as a verse says it. */
export interface SaidWord {
  word: Word
  /** The syllable that it starts in, from 0. */
  start: number
  syllables: number
  /** The stressed letter, or -1. */
  stress: number
  /** The letters that open its second and later syllables. */
  cuts: readonly number[]
  /** Before it: 0 for none, 1 for a comma, 2 for a stop. */
  pause: number
}

/** A verse's reading, as training sees it. */
export interface SaidVerse {
  /** Up to the one with the last stress. */
  words: SaidWord[]
  /** Of the last stress, from 1. */
  position: number
  isDouble: boolean
  isRegular: boolean
  /** What the reading costs beyond the verse's easiest. */
  strain: number
}

export function sayPoem(poem: readonly string[], reader: VerseReader): SaidVerse[] {
  return fitPoem(poem, reader, false).map(({ verse, path, reason, strain }) => {
    const starts = syllableStarts(path)
    const words = verse.tokens.slice(0, path.last + 1).map(({ word, gap }, token): SaidWord => {
      const { syllables, stress, cuts } = path.variants[token]
      return { word, start: starts[token], syllables, stress, cuts, pause: pauseIn(gap) }
    })
    return { words, position: path.position, isDouble: path.halves !== null, isRegular: reason === null, strain }
  })
}
