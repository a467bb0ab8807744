import type { PackedVerse, Passage } from '../packed/passage.ts'
import { PRINTING, PRINTINGS } from '../packed/word-table.ts'
import type { Habits } from '../verse.ts'
import type { Printing } from '../word.ts'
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

export function habitsOf(passage: Passage, verses: readonly PackedVerse[], search: Search): Habits {
  const { words } = passage.table
  const counts = PRINTINGS.map(() => 0)
  for (const { from, to } of verses) {
    for (let token = from; token < to; token++) counts[words[passage.words[token] + PRINTING]]++
  }
  const countOf = (printing: Printing): number => counts[PRINTINGS.indexOf(printing)]
  const [diereses, accents, missing] = [countOf('dieresis'), countOf('accent'), countOf('accent missing')]
  const unmarkedDieresis = diereses > verses.length / 100 ? MARKED_DIERESIS.cost : 0
  const omitsAccents = missing > accents / 20 || (accents === 0 && verses.length > 10)
  const missingAccent = PRINTED_ACCENT.costs[Number(omitsAccents)]
  const early = { manner: 0, unmarkedDieresis, missingAccent }
  const classical = { manner: 1, unmarkedDieresis, missingAccent }
  const strains = [new Strains(), new Strains()]
  let againstEarly = EARLY_MANNER
  for (let index = 0; index < Math.min(verses.length, VERSES_SAMPLED); index++) {
    const { from, to } = verses[index]
    const last = passage.lastSounded(from, to)
    search.open(from, to, last, early)
    againstEarly = EARLY_MANNER + strains[0].add(search)
    search.open(from, to, last, classical)
    againstEarly -= strains[1].add(search)
    if (index >= FEWEST_SAMPLED && Math.abs(againstEarly) >= DECISIVE) break
  }
  return againstEarly < 0 ? early : classical
}

/** What a poem's verses cost in one manner, as hendecasyllables and settenari, or else all in one other metre. */
class Strains {
  #usual = 0
  readonly #others = new Array<number>(LONGEST_OTHER + 1).fill(OTHER_METRE)

  /** Adds the verse that `search` is open on, and returns the least total so far. */
  add(search: Search): number {
    let least = (this.#usual += Math.min(search.leastCost(10), search.leastCost(6), IRREGULAR))
    for (let position = 1; position <= LONGEST_OTHER; position++) {
      least = Math.min(least, (this.#others[position] += Math.min(search.leastCost(position), IRREGULAR)))
    }
    return least
  }
}
