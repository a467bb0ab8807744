// The metre that a poem expects comes from its own verses. A poem is a run of regimes, each a small set of metres.
// The likeliest run is found by the Viterbi algorithm; all costs are natural logarithms.
import { COMPOUND, HENDECASYLLABLE, measureNamed, MEASURES, metreAt, SIMPLE_METRES, type Measure } from './metres.ts'
import { MIXTURES, STROPHES, VARIATIONS } from './patterns.ts'
import type { Profiles } from './profile.ts'

/** A verse is irregular when fitting its poem costs this much more than its easiest reading. */
export const IRREGULAR = 7
/** And doubtful, this much. */
export const DOUBTFUL = 3.6
/** For each verse that follows no metre. */
const FREE = 2.2
const CHANGE_WITHIN_STANZA = 13
const CHANGE_AT_STANZA = 5
const LONGEST_NAMED = Math.max(...SIMPLE_METRES.map(({ lastStress }) => lastStress + 1))
const MOST_CANDIDATES = 5
/** A compound reading within this of the easiest is a vote for its metre. */
const PLAUSIBLE = 2
/** With these, a poem varies when more than about one verse in eight needs it. */
const VARYING = { rarity: 10, own: 0.5, other: DOUBTFUL }

/** What a poem expects of one verse. */
export interface Regime {
  /** None for free verse. */
  measures: readonly Measure[]
  /** What choosing each costs. */
  costs: readonly number[]
  /** The measures after the first are its variations by a syllable. */
  varies: boolean
}

/** Regimes that come round in turn; mostly there is only one. */
interface Cycle {
  regimes: readonly Regime[]
  /** What it costs to take it up. */
  entry: number
}

/** What each verse pays for its metre. Halves that end with words speak for one, and having no name against. */
function toll(measure: Measure): number {
  return measure >= COMPOUND ? -0.1 : measure > LONGEST_NAMED ? 1.8 : 0
}

function regimeOf(
  measures: readonly Measure[],
  costOf: (measure: Measure) => number = () => 0,
  varies = false,
): Regime {
  return { measures, costs: measures.map((measure) => costOf(measure) + toll(measure)), varies }
}

const ONLY = Array.from({ length: MEASURES }, (_, measure) => regimeOf([measure]))

export function only(measure: Measure): Regime {
  return ONLY[measure]
}

const MIXED = MIXTURES.map((mixture) => ({ ...mixture, measures: mixture.metres.map(measureNamed) }))
const STROPHIC = STROPHES.flatMap(({ verses, rarity }): Cycle[] => {
  const regimes = verses.map((verse) => regimeOf(verse.split(' or ').map(measureNamed)))
  return regimes.map((_, phase) => ({ regimes: [...regimes.slice(phase), ...regimes.slice(0, phase)], entry: rarity }))
})
const VARIED = VARIATIONS.map(({ metre, mayBe }): Cycle => {
  const measures = [metre, ...mayBe].map(measureNamed)
  const costOf = (measure: Measure): number => (measure === measures[0] ? VARYING.own : VARYING.other)
  return { regimes: [regimeOf(measures, costOf, true)], entry: VARYING.rarity }
})
const FREE_VERSE: Cycle = { regimes: [regimeOf([])], entry: 6 }

/** The first is a metre that may vary, and the rest are its variations. */
function areOneVaryingMetre(measures: readonly Measure[]): boolean {
  const varied = VARIED.find(({ regimes }) => regimes[0].measures[0] === measures[0])
  return varied !== undefined && measures.every((measure) => varied.regimes[0].measures.includes(measure))
}

function votesOf(profiles: Profiles): number[] {
  const votes = new Array<number>(MEASURES).fill(0)
  for (let verse = 0; verse < profiles.length; verse++) {
    votes[profiles.natural[verse]]++
    if (!profiles.hasCompounds[verse]) continue
    for (let measure = COMPOUND; measure < MEASURES; measure++) {
      if (profiles.strain(verse, measure) < PLAUSIBLE) votes[measure]++
    }
  }
  return votes
}

function cyclesFor(profiles: Profiles): Cycle[] {
  const votes = votesOf(profiles)
  const ranked: Measure[] = []
  for (let measure = 1; measure < MEASURES; measure++) {
    if (measure === HENDECASYLLABLE || (votes[measure] > 0 && metreAt(measure).rarity < Infinity)) ranked.push(measure)
  }
  ranked.sort((a, b) => votes[b] - votes[a] || a - b)
  const cycles = ranked.map((measure): Cycle => ({ regimes: [only(measure)], entry: metreAt(measure).rarity }))
  const addMixed = (measures: Measure[], entry: number, least: number, varies = false): void => {
    const total = measures.reduce((sum, measure) => sum + votes[measure] + 0.5, 0)
    const cost = (measure: Measure): number => Math.max(least, Math.min(3, -Math.log((votes[measure] + 0.5) / total)))
    cycles.push({ regimes: [regimeOf(measures, cost, varies)], entry })
  }
  const isSeen = (measure: Measure): boolean => votes[measure] > 0 || measure === HENDECASYLLABLE
  for (const { measures, rarity, least } of MIXED) {
    if (isSeen(measures[0]) && isSeen(measures[measures.length - 1])) addMixed(measures, rarity, least)
  }
  const common = ranked.slice(0, MOST_CANDIDATES).filter((measure) => votes[measure] > 1)
  for (const [index, first] of common.entries()) {
    for (const second of common.slice(index + 1)) {
      // Metres one syllable apart are what a hendecasyllable's own faults look like.
      const near = (first === HENDECASYLLABLE || second === HENDECASYLLABLE) && Math.abs(first - second) <= 2
      const varies = first === HENDECASYLLABLE && areOneVaryingMetre([first, second])
      cycles.push({ regimes: [regimeOf([first, second], () => (near ? 1.1 : 0.7), varies)], entry: 7 })
    }
  }
  const recurring = ranked.filter((measure) => votes[measure] >= Math.max(2, profiles.length / 10))
  // A verse that is a syllable off often falls in two halves by chance.
  const simple = recurring.filter((measure, rank) => rank === 0 || measure < COMPOUND)
  if (recurring.length > 2) addMixed(recurring, 8, 0.7, simple.length > 2 && areOneVaryingMetre(simple))
  const isPossible = ({ measures }: Regime): boolean =>
    measures.some((measure) => measure < COMPOUND || isSeen(measure) || metreAt(measure).rarity === Infinity)
  for (const cycle of STROPHIC) if (cycle.regimes.every(isPossible)) cycles.push(cycle)
  for (const cycle of VARIED) if (ranked.slice(0, 2).includes(cycle.regimes[0].measures[0])) cycles.push(cycle)
  cycles.push(FREE_VERSE)
  return cycles
}

/** A verse that has lost or gained a syllable need not have the cadence of the metre that it then seems to be in. */
function strainUnder(varies: boolean, profiles: Profiles, verse: number, measure: Measure): number {
  return varies && measure === profiles.natural[verse] ? 0 : profiles.strain(verse, measure)
}

/** The regime's measure that suits the verse best; its natural one in free verse; 0 if none is in reach. */
export function measureUnder({ measures, costs, varies }: Regime, profiles: Profiles, verse: number): Measure {
  if (measures.length === 0) return profiles.natural[verse]
  let best = 0
  let least = Infinity
  for (let at = 0; at < measures.length; at++) {
    const cost = strainUnder(varies, profiles, verse, measures[at]) + costs[at]
    if (cost >= least) continue
    best = measures[at]
    least = cost
  }
  return best
}

/** A regime for each verse. */
export function expect(profiles: Profiles, opensStanza: readonly boolean[]): Regime[] {
  const cycles = cyclesFor(profiles)
  const regimeAt = (index: number, verse: number): Regime => {
    const { regimes } = cycles[index]
    return regimes.length === 1 ? regimes[0] : regimes[verse % regimes.length]
  }
  const totals = cycles.map(({ entry }) => entry)
  const cameFrom = new Uint8Array(profiles.length * cycles.length)
  let leader = 0
  for (let verse = 0; verse < profiles.length; verse++) {
    const change =
      verse === 0 ? Infinity : totals[leader] + (opensStanza[verse] ? CHANGE_AT_STANZA : CHANGE_WITHIN_STANZA)
    let next = 0
    for (let index = 0; index < cycles.length; index++) {
      const { measures, costs, varies } = regimeAt(index, verse)
      const changed = change + cycles[index].entry
      cameFrom[verse * cycles.length + index] = changed < totals[index] ? leader : index
      let least = profiles.natural[verse] === 0 ? 0 : measures.length === 0 ? FREE : IRREGULAR
      for (let at = 0; at < measures.length; at++) {
        const cost = strainUnder(varies, profiles, verse, measures[at]) + costs[at]
        if (cost < least) least = cost
      }
      totals[index] = (changed < totals[index] ? changed : totals[index]) + least
      if (totals[index] < totals[next]) next = index
    }
    leader = next
  }
  const chosen = new Array<Regime>(profiles.length)
  for (let verse = profiles.length - 1, index = leader; verse >= 0; verse--) {
    chosen[verse] = regimeAt(index, verse)
    index = cameFrom[verse * cycles.length + index]
  }
  return chosen
}
