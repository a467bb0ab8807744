import type { Span } from '../text/document.ts'
import type { Form } from './form/names.ts'

/** How many syllables follow the last stress: none, one, or more. */
export type Ending = 'tronco' | 'piano' | 'sdrucciolo'

/** Synalepha and dialepha stand between words. Syneresis and dieresis depart from a word's dictionary division. */
export type FigureName = 'synalepha' | 'dialepha' | 'syneresis' | 'dieresis'

/** The span runs from the first vowel of the meeting to just after the second, in the verse's text. */
export interface Figure extends Span {
  name: FigureName
}

export type Irregularity = 'short' | 'long' | 'stresses out of place'

/** A liberty that leaves a verse regular. */
export type Licence = 'composite rhyme' | 'split word' | 'hypermetric' | 'absorbs a syllable' | 'varies by a syllable'

/** One way to say a verse. */
export interface Reading {
  /** They join to the verse's text exactly. */
  syllables: string[]
  /** The stressed syllables, counted from 1. */
  stresses: number[]
  figures: Figure[]
}

/** A word of a verse, as rhyme needs it. The span is in the verse's text. */
export interface VerseWord extends Span {
  /** Lower case, a to z only. */
  letters: string
  /** The letters from the stressed vowel on. For the last word it follows the reading: `urli` in `pur lì`. */
  rhyme: string
  /** The syllable that holds the word's stress, counted from 1; 0 when the word has no vowel. */
  position: number
}

/** What the user has ruled of a whole verse. */
export interface Ruled {
  /** By name: the metre that it has, and those that its poem expects. */
  metre?: string
  expected?: readonly string[]
  /** How many letters stand before it. */
  caesura?: number | null
  rhyme?: string | null
  /** The stresses with which it was checked, or true for any. */
  checked?: readonly number[] | true
  /** It is the first verse of a poem that has a correction. */
  opensPoem?: boolean
  /** The form of the poem that it opens. Of two that overlap, the higher `order` wins. */
  poem?: { form: Form | null; verses: number; order: number }
}

export interface Scansion extends Reading {
  text: string
  /** The last stress's position plus one; for a verse of two halves, the sum over its halves. 0 for a line with no vowel. */
  metre: number
  /** `endecasillabo`, `settenario`, `doppio senario`, `esametro`… */
  metreName: string
  ending: Ending
  /** For a hendecasyllable with a stress on the 4th or 6th. */
  type: 'a maiore' | 'a minore' | null
  /** How many syllables stand before the caesura. */
  caesura: number | null
  /** The verse does not fit its poem. */
  irregular: boolean
  reason: Irregularity | null
  /** Regular, but only by an unusual reading: worth an editor's look. */
  doubtful: boolean
  licence: Licence | null
  /** The estimated chance, from 0 to 1, that both syllables and stresses are right. */
  confidence: number
  /** The runner-up, where it is close. */
  alternative: Reading | null
  /** A user's correction bears on this verse. */
  corrected: boolean
  /** The user has marked this reading as checked. */
  checked?: boolean
  ruled?: Ruled
  words: VerseWord[]
}

/** A verse in its place. */
export interface PlacedScansion extends Scansion {
  /** Counts verses within the section, from 1. */
  line: number
  /** Its lines, as indexes into the section's. A verse that speakers share has several, joined by a space in `text`. */
  parts: number[]
  opensStanza: boolean
}
