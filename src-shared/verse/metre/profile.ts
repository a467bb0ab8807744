import { COMPOUND, MEASURES, measureNamed, type Measure } from './metres.ts'
import type { Search } from './search.ts'

const DECASYLLABLE = measureNamed('decasillabo')

/** What each verse of a passage costs in each measure. One that is out of reach costs Infinity. */
export class Profiles {
  length = 0
  /** `MEASURES` for each verse. */
  costs = new Float64Array(0)
  /** The cheapest simple measure and its cost; 0 for a line with no vowel, or too long to search. */
  natural = new Uint8Array(0)
  least = new Float64Array(0)
  /** The compound measures, which are otherwise taken to be out of reach, have been weighed. */
  hasCompounds = new Uint8Array(0)

  /** Makes empty profiles for so many verses. */
  reset(length: number): void {
    this.length = length
    if (length > this.least.length) {
      this.costs = new Float64Array(2 * length * MEASURES)
      this.natural = new Uint8Array(2 * length)
      this.least = new Float64Array(2 * length)
      this.hasCompounds = new Uint8Array(2 * length)
    }
    this.costs.fill(Infinity, 0, length * MEASURES)
    this.hasCompounds.fill(0, 0, length)
  }

  /** From the search that is open on the verse. */
  set(verse: number, search: Search): void {
    const { costs } = this
    let natural = 0
    let least = Infinity
    for (let position = search.earliest; position <= search.latest; position++) {
      const cost = (costs[verse * MEASURES + position + 1] = search.leastCost(position))
      if (cost >= least) continue
      natural = position + 1
      least = cost
    }
    this.natural[verse] = natural
    this.least[verse] = natural === 0 ? 0 : least
    // Its rhythm is what tells it from a hendecasyllable with a dialepha.
    if (natural === DECASYLLABLE) costs[verse * MEASURES + natural] = search.reading(natural - 1)!.cost
  }

  setCompounds(verse: number, costOf: (measure: Measure) => number): void {
    for (let measure = COMPOUND; measure < MEASURES; measure++) this.costs[verse * MEASURES + measure] = costOf(measure)
    this.hasCompounds[verse] = 1
  }

  /** What the measure costs beyond the verse's easiest. */
  strain(verse: number, measure: Measure): number {
    return this.costs[verse * MEASURES + measure] - this.least[verse]
  }
}
