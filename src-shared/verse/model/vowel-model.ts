import type { Spelling } from '../../italian/spelling.ts'
import type { VowelPair } from '../../italian/vowel-pairs.ts'
import { CLOSINGS, meetingFeatures, OPENINGS, pairFeatures, PAUSES } from './vowel-features.ts'

/** What `build/train` writes: for each feature, what it adds to the log odds of a split, in each manner. */
export interface VowelModelFile {
  credit: string
  weights: Record<string, number[]>
}

const VOWELS = 'aeiou'

/** The cost of a choice whose log odds are `odds`: minus the logarithm of its probability. */
export function costOf(odds: number): number {
  return odds < -20 ? -odds : Math.log1p(Math.exp(-odds))
}

/** A logistic model of whether two vowels are said apart. */
export class VowelModel {
  readonly #weights: ReadonlyMap<string, readonly number[]>
  readonly #meetings = new Map<number, readonly number[]>()

  constructor(file: VowelModelFile) {
    this.#weights = new Map(Object.entries(file.weights))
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

  pairOdds(spelling: Spelling, pair: VowelPair, stress: number): number[] {
    return this.odds(pairFeatures(spelling, pair, stress))
  }

  /** The share of the odds that belongs to neither word alone. The arguments are indexes into their lists. */
  meetingOdds(
    closing: number,
    lastVowel: number,
    opening: number,
    firstVowel: number,
    pause: number,
  ): readonly number[] {
    const key = (((closing * OPENINGS.length + opening) * 5 + lastVowel) * 5 + firstVowel) * PAUSES.length + pause
    let odds = this.#meetings.get(key)
    if (odds === undefined) {
      odds = this.odds(
        meetingFeatures(CLOSINGS[closing], OPENINGS[opening], VOWELS[lastVowel] + VOWELS[firstVowel], pause),
      )
      this.#meetings.set(key, odds)
    }
    return odds
  }
}
