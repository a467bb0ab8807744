import { lastSounded, type Habits, type Verse } from '../verse.ts'
import { IRREGULAR } from './expectation.ts'
import { MARKED_DIERESIS, PRINTED_ACCENT } from './preferences.ts'
import type { Search } from './search.ts'

const VERSES_SAMPLED = 60
const FEWEST_SAMPLED = 4
/** The latest last stress of another metre, and what it costs to suppose one: no verse alone is enough. */
const LONGEST_OTHER = 15
const OTHER_METRE = IRREGULAR
/** The manner is settled as soon as the verses favour one by this much. */
const DECISIVE = 6
/** What the early manner costs before any verse is seen: most Italian verse is later than Dante. */
const EARLY_MANNER = 0.5

export function habitsOf(verses: readonly Verse[], search: Search): Habits {
  let [diereses, accents, missing] = [0, 0, 0]
  for (const { tokens } of verses) {
    for (let index = 0; index < tokens.length; index++) {
      const { printing } = tokens[index].word
      if (printing === null) continue
      if (printing === 'dieresis') diereses++
      else if (printing === 'accent') accents++
      else missing++
    }
  }
  const unmarkedDieresis = diereses > verses.length / 100 ? MARKED_DIERESIS.cost : 0
  const omitsAccents = missing > accents / 20 || (accents === 0 && verses.length > 10)
  const missingAccent = PRINTED_ACCENT.costs[Number(omitsAccents)]
  const early = { manner: 0, unmarkedDieresis, missingAccent }
  const classical = { manner: 1, unmarkedDieresis, missingAccent }
  const strains = [new Strains(early), new Strains(classical)]
  let againstEarly = EARLY_MANNER
  for (let index = 0; index < Math.min(verses.length, VERSES_SAMPLED); index++) {
    againstEarly = EARLY_MANNER + strains[0].add(verses[index], search) - strains[1].add(verses[index], search)
    if (index >= FEWEST_SAMPLED && Math.abs(againstEarly) >= DECISIVE) break
  }
  return againstEarly < 0 ? early : classical
}

/** What a poem's verses cost in one manner, as hendecasyllables and settenari, or else all in one other metre. */
class Strains {
  readonly #habits: Habits
  #usual = 0
  readonly #others = new Float64Array(LONGEST_OTHER + 1).fill(OTHER_METRE)

  constructor(habits: Habits) {
    this.#habits = habits
  }

  /** Returns the least total so far. */
  add({ tokens }: Verse, search: Search): number {
    search.open(tokens, lastSounded(tokens), this.#habits)
    let least = (this.#usual += Math.min(search.leastCost(10), search.leastCost(6), IRREGULAR))
    for (let position = 1; position <= LONGEST_OTHER; position++) {
      least = Math.min(least, (this.#others[position] += Math.min(search.leastCost(position), IRREGULAR)))
    }
    return least
  }
}
