// The metre that a poem expects comes from its own verses. A poem is a run of regimes, each a small set of metres.
// The likeliest run is found by the Viterbi algorithm; all costs are natural logarithms.
import { COMPOUND, HENDECASYLLABLE, measureNamed, MEASURES, metreAt, SIMPLE_METRES, type Measure } from './metres.ts'
import { MIXTURES, STROPHES, VARIATIONS } from './patterns.ts'
import { costIn, type Profile } from './profile.ts'

/** A verse is irregular when fitting its poem costs this much more than its easiest reading. */
export const IRREGULAR = 7
/** And doubtful, this much. */
export const DOUBTFUL = 3.6
/** For each verse that follows no metre. */
const FREE = 2.2
const CHANGE_WITHIN_STANZA = 13
const CHANGE_AT_STANZA = 5
const MOST_CANDIDATES = 5
/** A compound reading within this of the easiest is a vote for its metre. */
const PLAUSIBLE = 2
/** With these, a poem varies when more than about one verse in eight needs it. */
const VARYING = { rarity: 10, own: 0.5, other: DOUBTFUL }

/** What a poem expects of one verse. */
export interface Regime {
  /** Each measure with what choosing it costs. None for free verse. */
  measures: readonly (readonly [Measure, number])[]
  /** The measures after the first are its variations by a syllable. */
  varies?: boolean
}

/** Regimes that come round in turn; mostly there is only one. */
interface Cycle {
  regimes: readonly Regime[]
  /** What it costs to take it up. */
  entry: number
}

export function only(measure: Measure): Regime {
  return { measures: [[measure, 0]] }
}

/** What each verse pays for its metre. Halves that end with words speak for one, and having no name against. */
function toll(measure: Measure): number {
  return measure >= COMPOUND ? -0.1 : measure > SIMPLE_METRES[SIMPLE_METRES.length - 1].lastStress + 1 ? 1.2 : 0
}

const MIXED = MIXTURES.map((mixture) => ({ ...mixture, measures: mixture.metres.map(measureNamed) }))
const STROPHIC = STROPHES.map(({ verses, rarity }) => ({
  rarity,
  regimes: verses.map((verse): Regime => ({
    measures: verse.split(' or ').map((name) => [measureNamed(name), toll(measureNamed(name))]),
  })),
}))
const VARIED = VARIATIONS.map(({ metre, mayBe }): Regime => ({
  measures: [[measureNamed(metre), VARYING.own], ...mayBe.map((name) => [measureNamed(name), VARYING.other] as const)],
  varies: true,
}))

function votesOf(profiles: readonly Profile[]): Int32Array {
  const votes = new Int32Array(MEASURES)
  for (const profile of profiles) {
    votes[profile.natural]++
    for (let measure = COMPOUND; measure < profile.costs.length; measure++) {
      if (costIn(profile, measure) < profile.least + PLAUSIBLE) votes[measure]++
    }
  }
  return votes
}

function cyclesFor(profiles: readonly Profile[]): Cycle[] {
  const votes = votesOf(profiles)
  const ranked: Measure[] = []
  for (let measure = 1; measure < MEASURES; measure++) {
    if (measure === HENDECASYLLABLE || (votes[measure] > 0 && metreAt(measure).rarity < Infinity)) ranked.push(measure)
  }
  ranked.sort((a, b) => votes[b] - votes[a] || a - b)
  const cycles: Cycle[] = []
  const add = (entry: number, measures: Regime['measures']): unknown => cycles.push({ regimes: [{ measures }], entry })
  const addMixed = (measures: Measure[], entry: number, least: number): void => {
    const total = measures.reduce((sum, measure) => sum + votes[measure] + 0.5, 0)
    const cost = (measure: Measure): number => Math.max(least, Math.min(3, -Math.log((votes[measure] + 0.5) / total)))
    add(
      entry,
      measures.map((measure) => [measure, cost(measure) + toll(measure)]),
    )
  }
  for (const measure of ranked) add(metreAt(measure).rarity, [[measure, toll(measure)]])
  for (const { measures, rarity, least } of MIXED) {
    const isSeen = (measure: Measure): boolean => votes[measure] > 0 || measure === HENDECASYLLABLE
    if (isSeen(measures[0]) && isSeen(measures[measures.length - 1])) addMixed(measures, rarity, least)
  }
  const common = ranked.slice(0, MOST_CANDIDATES).filter((measure) => votes[measure] > 1)
  for (const [index, first] of common.entries()) {
    for (const second of common.slice(index + 1)) {
      // Metres one syllable apart are what a hendecasyllable's own faults look like.
      const near = (first === HENDECASYLLABLE || second === HENDECASYLLABLE) && Math.abs(first - second) <= 2
      add(7, [
        [first, near ? 1.1 : 0.7],
        [second, near ? 1.1 : 0.7],
      ])
    }
  }
  const recurring = ranked.filter((measure) => votes[measure] >= Math.max(2, profiles.length / 10))
  if (recurring.length > 2) addMixed(recurring, 8, 0.7)
  for (const { regimes, rarity } of STROPHIC) {
    if (!regimes.every(({ measures }) => measures.some(([measure]) => measure < COMPOUND || votes[measure] > 0)))
      continue
    for (const phase of regimes.keys()) {
      cycles.push({ regimes: [...regimes.slice(phase), ...regimes.slice(0, phase)], entry: rarity })
    }
  }
  for (const regime of VARIED) {
    if (ranked.slice(0, 2).includes(regime.measures[0][0])) cycles.push({ regimes: [regime], entry: VARYING.rarity })
  }
  add(6, [])
  return cycles
}

/** The regime's measure that suits the verse best; its natural one in free verse; 0 if none is in reach. */
export function measureUnder({ measures }: Regime, profile: Profile): Measure {
  if (measures.length === 0) return profile.natural
  let best = measures[0]
  for (const next of measures) if (costIn(profile, next[0]) + next[1] < costIn(profile, best[0]) + best[1]) best = next
  return costIn(profile, best[0]) < Infinity ? best[0] : 0
}

function costUnder({ measures }: Regime, profile: Profile): number {
  if (profile.natural === 0) return 0
  if (measures.length === 0) return FREE
  let least = IRREGULAR
  for (const next of measures) least = Math.min(least, costIn(profile, next[0]) - profile.least + next[1])
  return least
}

/** A regime for each verse. */
export function expect(profiles: readonly Profile[], opensStanza: readonly boolean[]): Regime[] {
  const cycles = cyclesFor(profiles)
  const regimeAt = (index: number, verse: number): Regime => cycles[index].regimes[verse % cycles[index].regimes.length]
  const totals = cycles.map(({ entry }) => entry)
  const cameFrom = new Uint8Array(profiles.length * cycles.length)
  const cheapest = (): number => totals.reduce((best, total, index) => (total < totals[best] ? index : best), 0)
  for (let verse = 0; verse < profiles.length; verse++) {
    const leader = cheapest()
    const change = totals[leader] + (opensStanza[verse] ? CHANGE_AT_STANZA : CHANGE_WITHIN_STANZA)
    for (let index = 0; index < cycles.length; index++) {
      const changes = verse > 0 && change + cycles[index].entry < totals[index]
      if (changes) totals[index] = change + cycles[index].entry
      cameFrom[verse * cycles.length + index] = changes ? leader : index
      totals[index] += costUnder(regimeAt(index, verse), profiles[verse])
    }
  }
  const chosen = new Array<Regime>(profiles.length)
  for (let verse = profiles.length - 1, index = cheapest(); verse >= 0; verse--) {
    chosen[verse] = regimeAt(index, verse)
    index = cameFrom[verse * cycles.length + index]
  }
  return chosen
}
