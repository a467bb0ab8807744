import type { Span } from '../text/document.ts'
import type { VowelCorrection } from './correction.ts'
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

export interface Explanation {
  boundaries: Boundary[]
  meetings: Meeting[]
  /** One for each syllable. */
  stresses: SyllableStress[]
}
