import { lastSounded, type Habits, type Verse } from '../verse.ts'
import { IRREGULAR } from './expectation.ts'
import { profileOf } from './profile.ts'
import type { Search } from './search.ts'

const VERSES_SAMPLED = 60
/** What the early manner costs before any verse is seen: most Italian verse is later than Dante. */
const EARLY_MANNER = 0.5
const UNMARKED_DIERESIS = 2.5
const MISSING_ACCENT = { printed: 6, unprinted: 1 }
const ALWAYS_ACCENTED = new Set(['gia', 'puo', 'cio', 'cosi', 'piu', 'giu', 'citta', 'virtu'])

export function habitsOf(verses: readonly Verse[], search: Search): Habits {
  let [diereses, accents, bare] = [0, 0, 0]
  for (const { tokens } of verses) {
    for (const { word } of tokens) {
      diereses += word.spelling.diereses.length
      if (word.name !== word.spelling.letters) accents++
      else if (word.name.length <= 5 && ALWAYS_ACCENTED.has(word.name)) bare++
    }
  }
  const printing = {
    unmarkedDieresis: diereses > verses.length / 100 ? UNMARKED_DIERESIS : 0,
    missingAccent:
      bare > accents / 20 || (accents === 0 && verses.length > 10) ? MISSING_ACCENT.unprinted : MISSING_ACCENT.printed,
  }
  const [early, classical] = [0, 1].map((manner) => ({ manner, ...printing }))
  const sample = verses.slice(0, VERSES_SAMPLED)
  return strain(sample, early, search) + EARLY_MANNER < strain(sample, classical, search) ? early : classical
}

/** What it costs to read the verses as hendecasyllables and settenari, the only metres of the early manner. */
function strain(verses: readonly Verse[], habits: Habits, search: Search): number {
  let total = 0
  for (const { tokens } of verses) {
    search.open(tokens, lastSounded(tokens), habits)
    total += Math.min(search.leastCost(10), search.leastCost(6), profileOf(search).least + IRREGULAR)
  }
  return total
}
