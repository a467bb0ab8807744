import { lastSounded, type Habits, type Path, type Token } from '../verse.ts'
import { DOUBLED } from './names.ts'
import { POSITIONS, type Search } from './search.ts'

/** A metre as one number: its count of syllables, or for a double verse `DOUBLE` plus the count of a half. */
export type Measure = number
export const DOUBLE = POSITIONS + 1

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

/** Each half of a double verse is a verse: it may end tronco or sdrucciolo, and no synalepha crosses to the next. */
export function doubleReading(search: Search, tokens: readonly Token[], metre: number, habits: Habits): Path | null {
  const half = (part: readonly Token[]): Path | undefined => {
    search.open(part, lastSounded(part), habits)
    return search.readings(metre - 1, false)[0]
  }
  let best: Path | null = null
  for (let second = 1; second < tokens.length; second++) {
    const ending = tokens[second - 1].word
    if (!ending.hasVowel || ending.prominence === 0) continue
    const left = half(tokens.slice(0, second))
    if (search.earliest >= metre) break
    const right = left && half(tokens.slice(second))
    if (!left || !right || (best && best.cost <= left.cost + right.cost)) continue
    const before = left.variants.reduce((sum, { syllables }, token) => sum + syllables - Number(left.joined[token]), 0)
    best = {
      cost: left.cost + right.cost,
      variants: [...left.variants, ...right.variants],
      joined: [...left.joined, ...right.joined],
      last: second + right.last,
      position: before + right.position,
      halves: { second, metre },
    }
  }
  return best
}

export function addDoubles(profile: Profile, search: Search, tokens: readonly Token[], habits: Habits): void {
  for (const metre of DOUBLED) {
    if (Math.abs(profile.natural - 2 * metre) > 2) continue
    const path = doubleReading(search, tokens, metre, habits)
    if (path) profile.costs[DOUBLE + metre] = path.cost
  }
}
