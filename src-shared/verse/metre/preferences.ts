// What a reading pays for, beside the vowel model's choices. Costs are natural logarithms: 2.3 is odds of 10 to 1.
import { COMPOUND, simpleMetre, type SimpleMetre } from './metres.ts'

/** A bit for each stressed position: `strong` for full words, `weak` for any word but a clitic. */
export interface Beats {
  strong: number
  weak: number
}

export interface Preference {
  name: string
  cost: number
}

export interface RhythmPreference extends Preference {
  brokenBy(beats: Beats, metre: SimpleMetre): boolean
}

export function maskOf(positions: readonly number[] = []): number {
  return positions.reduce((mask, position) => mask | (1 << position), 0)
}

const on = (beats: number, ...positions: number[]): boolean => (beats & maskOf(positions)) !== 0

export function lacksMainStress(beats: number, { needsOneOf }: SimpleMetre): boolean {
  return needsOneOf !== undefined && !on(beats, ...needsOneOf)
}

const lacksCadence = (weak: number, { cadence }: SimpleMetre): boolean => (~weak & maskOf(cadence)) !== 0

/** The rule holds in a hendecasyllable that has its 4th or its 6th. */
const inHendecasyllable =
  (isBroken: (strong: number) => boolean): RhythmPreference['brokenBy'] =>
  ({ strong, weak }, metre) =>
    metre.name === 'endecasillabo' && !lacksMainStress(weak, metre) && isBroken(strong)

export const RHYTHM_PREFERENCES: readonly RhythmPreference[] = [
  { name: 'a main stress', cost: 5.5, brokenBy: ({ weak }, metre) => lacksMainStress(weak, metre) },
  {
    name: 'a full word on the main stress',
    cost: 2.5,
    brokenBy: ({ strong, weak }, metre) => lacksMainStress(strong, metre) && !lacksMainStress(weak, metre),
  },
  { name: 'no stress on the 5th', cost: 0.8, brokenBy: inHendecasyllable((strong) => on(strong, 5)) },
  { name: 'no stress on the 9th', cost: 0.5, brokenBy: inHendecasyllable((strong) => on(strong, 9)) },
  {
    name: 'the 6th or the 8th after the 4th',
    cost: 0.5,
    brokenBy: inHendecasyllable((strong) => on(strong, 4) && !on(strong, 6, 8)),
  },
  {
    name: 'a stress between the 4th and the 10th',
    cost: 0.3,
    brokenBy: inHendecasyllable((strong) => on(strong, 4) && !on(strong, 6, 7, 8)),
  },
  { name: 'the metre’s cadence', cost: 0.7, brokenBy: ({ weak }, metre) => lacksCadence(weak, metre) },
  // Ten syllables without the 3-6-9 are more often a hendecasyllable with a dialepha.
  {
    name: 'the decasillabo’s anapaests',
    cost: 2.3,
    brokenBy: ({ weak }, metre) => metre.name === 'decasillabo' && lacksCadence(weak, metre),
  },
]

/** Broken by a word that is joined on both sides. The cost is in each manner, the early and the classical. */
export const THREE_IN_ONE = { name: 'two words at most in a syllable', costs: [1.5, 0.5] } as const
/** In an edition that prints the dieresis. */
export const MARKED_DIERESIS: Preference = { name: 'a dieresis has its sign', cost: 2.5 }
/** The first cost is in an edition that prints its accents, and the second in one that omits them. */
export const PRINTED_ACCENT = { name: 'a final stress has its accent', costs: [6, 1] } as const
/** Its cost is the lexicon's, word by word. */
export const USUAL_STRESS = 'a word’s usual stress'
export const FULL_CLOSE: Preference = { name: 'a dactyl and a trochee at the close', cost: 2.5 }
/** For each step down a compound metre's list of halves. */
export const USUAL_HALVES: Preference = { name: 'the commonest halves', cost: 0.15 }

/** No preference looks at a full word's stress past this position. */
const LAST_WEIGHED = 10

/** What each rhythm costs in one metre. The search asks for the same few again and again, so each is weighed once. */
export class Rhythms {
  readonly #metre: SimpleMetre
  readonly #main: number
  readonly #cadence: number
  readonly #costs = new Float64Array(4 << LAST_WEIGHED).fill(NaN)

  constructor(metre: SimpleMetre) {
    this.#metre = metre
    this.#main = maskOf(metre.needsOneOf)
    this.#cadence = maskOf(metre.cadence)
  }

  cost(strong: number, weak: number): number {
    const ofWeak = ((weak & this.#main) === 0 ? 0 : 1) | ((~weak & this.#cadence) === 0 ? 0 : 2)
    const key = (((strong >> 1) & ((1 << LAST_WEIGHED) - 1)) << 2) | ofWeak
    const known = this.#costs[key]
    return known >= 0 ? known : this.#weigh(key, { strong, weak })
  }

  #weigh(key: number, beats: Beats): number {
    return (this.#costs[key] = brokenBy(beats, this.#metre).reduce((sum, { cost }) => sum + cost, 0))
  }
}

export function brokenBy(beats: Beats, metre: SimpleMetre): Preference[] {
  return RHYTHM_PREFERENCES.filter((preference) => preference.brokenBy(beats, metre))
}

const rhythms = new Array<Rhythms | undefined>(COMPOUND)

/** Those of the metre of so many syllables. */
export function rhythmsOf(count: number): Rhythms {
  return (rhythms[count] ??= new Rhythms(simpleMetre(count)))
}
