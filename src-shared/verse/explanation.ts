import type { Span } from '../text/document.ts'
import type { Correction, VowelCorrection } from './correction.ts'
import type { FigureName } from './scansion.ts'

/** Ready-made corrections that turn the present reading into its opposite. */
export interface Remedies {
  inThisVerse: VowelCorrection
  everywhere: VowelCorrection
}

/** Why two syllables part where they do. */
export interface Boundary {
  /** How many syllables stand before it. */
  after: number
  rule: string
  /** A word that shows the rule, such as `gat-to`. */
  example: string
}

/** Two vowels side by side, which a scholar may join or split. The span is as a figure's. */
export interface Meeting extends Span {
  name: FigureName | 'diphthong' | 'hiatus'
  joined: boolean
  byUser: boolean
  remedies: Remedies
}

export interface SyllableStress {
  stressed: boolean
  byUser: boolean
  remedies: Remedies
}

/** Something that a reading pays for. */
export interface Departure {
  /** That of a figure, or of a preference that the reading breaks. */
  name: string
  /** As a natural logarithm of the odds against it. */
  cost: number
  /** Null for one of the whole verse's rhythm. */
  words: string | null
}

/** Why a verse is read in its metre. */
export interface Reasons {
  /** The names of the metres that its poem expects there. None in free verse. */
  expected: string[]
  /** The metres of its two halves, if it has them. */
  halves: string[]
  /** The dearest first. */
  departures: Departure[]
}

export interface Explanation {
  boundaries: Boundary[]
  meetings: Meeting[]
  /** One for each syllable. */
  stresses: SyllableStress[]
}

export interface FullExplanation extends Explanation {
  why: Reasons
  /** The corrections that make its rival the reading. */
  toRival: Correction[]
}
