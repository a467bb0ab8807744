import type { Spelling } from '../../italian/spelling.ts'
import type { VowelPair } from '../../italian/vowel-pairs.ts'
import {
  CLOSES_WORD,
  closingFeatures,
  CLOSINGS,
  meetingFeatures,
  OPENINGS,
  pairFeatures,
  PAUSES,
} from './vowel-features.ts'

/** What `build/train` writes: for each feature, what it adds to the log odds of a split, in each manner. */
export interface VowelModelFile {
  credit: string
  weights: Record<string, number[]>
}

const VOWELS = 'aeiou'
const OPENING_TYPES = OPENINGS.length * VOWELS.length
export const MEETING_KINDS = CLOSINGS.length * VOWELS.length * OPENING_TYPES * PAUSES.length

/** One number for a word's side, from indexes into `CLOSINGS` or `OPENINGS`, and into a, e, i, o, u. */
export function edgeType({ kind, vowel }: { kind: number; vowel: number }): number {
  return kind * VOWELS.length + vowel
}

/** One number for a meeting, from the types of its sides and an index into `PAUSES`. */
export function meetingKind(closing: number, opening: number, pause: number): number {
  return (closing * OPENING_TYPES + opening) * PAUSES.length + pause
}

/** The cost of a choice whose log odds are `odds`: minus the logarithm of its probability. */
export function costOf(odds: number): number {
  return odds < -20 ? -odds : Math.log1p(Math.exp(-odds))
}

/** A logistic model of whether two vowels are said apart. */
export class VowelModel {
  readonly #weights: ReadonlyMap<string, readonly number[]>
  readonly #endings = new Map<number, readonly number[]>()
  readonly #closingWords = new Map<string, readonly number[]>()
  readonly #meetings = new Map<number, readonly number[]>()

  constructor(file: VowelModelFile) {
    this.#weights = new Map(Object.entries(file.weights))
    for (const [feature, weights] of this.#weights) {
      if (feature.startsWith(CLOSES_WORD)) this.#closingWords.set(feature.slice(CLOSES_WORD.length), weights)
    }
  }

  /** The log odds in each manner. */
  odds(features: readonly string[]): number[] {
    let early = 0
    let classical = 0
    for (const feature of features) {
      const weights = this.#weights.get(feature)
      if (weights === undefined) continue
      early += weights[0]
      classical += weights[1]
    }
    return [early, classical]
  }

  /** As `odds` of the `closingFeatures`. Most words have them, so those that end alike share the work. */
  closingOdds(spelling: Spelling, key: string, kind: number): readonly number[] {
    const { letters } = spelling
    const end = letters.length - 1
    const ending = (kind << 14) | ((end > 0 ? letters.charCodeAt(end - 1) : 0) << 7) | letters.charCodeAt(end)
    let odds = this.#endings.get(ending)
    if (odds === undefined)
      this.#endings.set(ending, (odds = this.odds(closingFeatures(spelling, CLOSINGS[kind]).slice(0, -1))))
    const own = this.#closingWords.get(key)
    return own === undefined ? odds : [odds[0] + own[0], odds[1] + own[1]]
  }

  pairOdds(spelling: Spelling, pair: VowelPair, stress: number): number[] {
    return this.odds(pairFeatures(spelling, pair, stress))
  }

  /** The share of the odds that belongs to neither word alone. */
  meetingOdds(kind: number): readonly number[] {
    let odds = this.#meetings.get(kind)
    if (odds === undefined) {
      const types = Math.floor(kind / PAUSES.length)
      const [left, right] = [Math.floor(types / OPENING_TYPES), types % OPENING_TYPES]
      const [closing, opening] = [left, right].map((type) => Math.floor(type / VOWELS.length))
      const vowels = VOWELS[left % VOWELS.length] + VOWELS[right % VOWELS.length]
      odds = this.odds(meetingFeatures(CLOSINGS[closing], OPENINGS[opening], vowels, kind % PAUSES.length))
      this.#meetings.set(kind, odds)
    }
    return odds
  }
}
