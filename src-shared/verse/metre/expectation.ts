// The metre that a poem expects comes from its own verses. A poem is a run of regimes, each a small set of metres.
// The likeliest run is found by the Viterbi algorithm; all costs are natural logarithms.
import { costIn, DOUBLE, type Measure, type Profile } from './profile.ts'

/** A verse is irregular when fitting its poem costs this much more than its easiest reading. */
export const IRREGULAR = 7
/** For each verse that follows no metre. */
const FREE = 2.2
const CHANGE_WITHIN_STANZA = 13
const CHANGE_AT_STANZA = 5
const MOST_CANDIDATES = 5

export interface Regime {
  /** Each measure with what choosing it costs. None for free verse. */
  measures: readonly (readonly [Measure, number])[]
  /** What it costs to take the regime up. */
  entry: number
}

/** How unusual a metre is. A line that can be a hendecasyllable most likely is one. */
function rarity(measure: Measure): number {
  if (measure === 11) return 0
  if (measure === 7) return 2
  // The halves of a double verse have to end with words, which is unlikely to happen by chance.
  return measure > DOUBLE ? 3.5 : measure > 11 ? 6 : 3.5
}

function regimesFor(profiles: readonly Profile[]): Regime[] {
  const votes = new Map<Measure, number>([[11, 0]])
  for (const profile of profiles) {
    const measures = [profile.natural]
    for (let measure = DOUBLE; measure < profile.costs.length; measure++) {
      if (costIn(profile, measure) < profile.least + 2) measures.push(measure)
    }
    for (const measure of measures) if (measure > 0) votes.set(measure, (votes.get(measure) ?? 0) + 1)
  }
  const ranked = [...votes].sort((a, b) => b[1] - a[1] || a[0] - b[0]).map(([measure]) => measure)
  const regimes: Regime[] = ranked.map((measure) => ({
    measures: [[measure, measure > DOUBLE ? -0.1 : 0]],
    entry: rarity(measure),
  }))
  const mixed = (measures: Measure[], entry: number, least: number): Regime => {
    const counts = measures.map((measure) => (votes.get(measure) ?? 0) + 0.5)
    const total = counts.reduce((sum, count) => sum + count)
    const cost = (count: number): number => Math.max(least, Math.min(3, -Math.log(count / total)))
    return { measures: measures.map((measure, index) => [measure, cost(counts[index])]), entry }
  }
  // The settenario and the quinario are the hendecasyllable's own companions, and may be few.
  if (votes.has(7)) regimes.push(mixed([11, 7], 2, 0.05))
  if (votes.has(5)) regimes.push(mixed([11, 5], 5, 0.2), mixed([11, 7, 5], 6, 0.3))
  const common = ranked.slice(0, MOST_CANDIDATES).filter((measure) => (votes.get(measure) ?? 0) > 1)
  for (const [index, first] of common.entries()) {
    for (const second of common.slice(index + 1)) {
      // Metres one syllable apart are what a hendecasyllable's own faults look like.
      const near = (first === 11 || second === 11) && Math.abs(first - second) <= 2
      regimes.push({
        measures: [
          [first, near ? 1.1 : 0.7],
          [second, near ? 1.1 : 0.7],
        ],
        entry: 7,
      })
    }
  }
  // A strophe such as the Alcaic keeps coming back to three or more.
  const recurring = ranked.filter((measure) => (votes.get(measure) ?? 0) >= Math.max(2, profiles.length / 10))
  if (recurring.length > 2) regimes.push(mixed(recurring, 8, 0.7))
  return [...regimes, { measures: [], entry: 6 }]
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
  const regimes = regimesFor(profiles)
  const totals = regimes.map(({ entry }) => entry)
  const cameFrom = new Uint8Array(profiles.length * regimes.length)
  const cheapest = (): number => totals.reduce((best, total, index) => (total < totals[best] ? index : best), 0)
  for (let verse = 0; verse < profiles.length; verse++) {
    const leader = cheapest()
    const change = totals[leader] + (opensStanza[verse] ? CHANGE_AT_STANZA : CHANGE_WITHIN_STANZA)
    for (let index = 0; index < regimes.length; index++) {
      const changes = verse > 0 && change + regimes[index].entry < totals[index]
      if (changes) totals[index] = change + regimes[index].entry
      cameFrom[verse * regimes.length + index] = changes ? leader : index
      totals[index] += costUnder(regimes[index], profiles[verse])
    }
  }
  const chosen = new Array<Regime>(profiles.length)
  for (let verse = profiles.length - 1, index = cheapest(); verse >= 0; verse--) {
    chosen[verse] = regimes[index]
    index = cameFrom[verse * regimes.length + index]
  }
  return chosen
}
