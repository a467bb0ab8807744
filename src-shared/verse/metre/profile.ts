import type { Measure } from './metres.ts'
import type { Search } from './search.ts'

/** What a verse costs in each measure. It is sparse: a missing measure is out of reach. */
export interface Profile {
  costs: number[]
  /** The cheapest simple measure and its cost; 0 for a line with no vowel, or too long to search. */
  natural: Measure
  least: number
}

export function costIn({ costs }: Profile, measure: Measure): number {
  return measure < costs.length ? (costs[measure] ?? Infinity) : Infinity
}

/** Of the verse that `search` is open on. */
export function profileOf(search: Search): Profile {
  const profile: Profile = { costs: new Array<number>(search.latest + 2).fill(Infinity), natural: 0, least: 0 }
  for (let position = search.earliest; position <= search.latest; position++) {
    const cost = (profile.costs[position + 1] = search.leastCost(position))
    if (cost < Infinity && (profile.natural === 0 || cost < profile.least)) {
      profile.natural = position + 1
      profile.least = cost
    }
  }
  if (profile.natural === 10) profile.costs[10] = search.readings(9, false)[0].cost
  return profile
}
