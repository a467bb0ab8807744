import { lastSounded, type Habits, type Verse } from '../verse.ts'
import { IRREGULAR } from './expectation.ts'
import type { Search } from './search.ts'

const VERSES_SAMPLED = 60
/** The manner is settled as soon as the verses favour one by this much. */
const DECISIVE = 6
/** What the early manner costs before any verse is seen: most Italian verse is later than Dante. */
const EARLY_MANNER = 0.5
const UNMARKED_DIERESIS = 2.5
const MISSING_ACCENT = { printed: 6, unprinted: 1 }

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
  const unmarkedDieresis = diereses > verses.length / 100 ? UNMARKED_DIERESIS : 0
  const omitsAccents = missing > accents / 20 || (accents === 0 && verses.length > 10)
  const missingAccent = omitsAccents ? MISSING_ACCENT.unprinted : MISSING_ACCENT.printed
  const early = { manner: 0, unmarkedDieresis, missingAccent }
  const classical = { manner: 1, unmarkedDieresis, missingAccent }
  let againstEarly = EARLY_MANNER
  for (let index = 0; index < Math.min(verses.length, VERSES_SAMPLED) && Math.abs(againstEarly) < DECISIVE; index++) {
    againstEarly += strain(verses[index], early, search) - strain(verses[index], classical, search)
  }
  return againstEarly < 0 ? early : classical
}

/** What it costs to read a verse as a hendecasyllable or a settenario, the only metres of the early manner. */
function strain({ tokens }: Verse, habits: Habits, search: Search): number {
  search.open(tokens, lastSounded(tokens), habits)
  return Math.min(search.leastCost(10), search.leastCost(6), IRREGULAR)
}
