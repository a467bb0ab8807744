// Verses made of two halves: the double verses, and the barbarian hexameter and pentameter.
import { HAS_VOWEL } from '../../italian/division.ts'
import { joinedIn, variantIn, type PackedPath, type PackedVerse, type Passage } from '../packed/passage.ts'
import { PROMINENCE, SYLLABLES, WORD_FLAGS } from '../packed/word-table.ts'
import type { Habits } from '../verse.ts'
import { DOUBTFUL } from './expectation.ts'
import { neighbours } from './fitted-verses.ts'
import { COMPOUND, COMPOUND_METRES, halvesOf, HENDECASYLLABLE, MEASURES, type Half, type Measure } from './metres.ts'
import { FULL_CLOSE, USUAL_HALVES } from './preferences.ts'
import type { Profiles } from './profile.ts'
import { afterLastStress, beatsOf } from './rhythm.ts'
import { Search } from './search.ts'

const COMPOUNDS: readonly Measure[] = COMPOUND_METRES.map((_, row) => COMPOUND + row)
const MAKES = COMPOUNDS.flatMap((measure) =>
  halvesOf(measure).map(([left, right], rank) => ({ measure, left, right, cost: rank * USUAL_HALVES.cost })),
)
const HALF_LENGTHS = MAKES.flatMap(({ left, right }) => [left.measure, right.measure])
const [SHORTEST, LONGEST] = [Math.min(...HALF_LENGTHS), Math.max(...HALF_LENGTHS)]
/** Read as one verse, two halves may lose a syllable where they meet. */
const SHORTEST_WHOLE = 2 * SHORTEST - 1
const MOST_MISSES = 3
/** In verses. One that is odd with no other so near is only faulty. */
const COMPANY = 6

/** By measure. One that is out of reach has none. */
export type Readings = (PackedPath | null | undefined)[]

/** Finds a verse's readings in two halves. */
export class HalvesSearch {
  readonly #passage: Passage
  readonly #left: Search
  readonly #right: Search

  constructor(passage: Passage) {
    this.#passage = passage
    this.#left = new Search(passage)
    this.#right = new Search(passage)
  }

  /** The cheapest in each compound metre. One that must cost more than `ceiling` is not sought. */
  readings(verse: PackedVerse, habits: Habits, ceiling: number = Infinity): Readings {
    const passage = this.#passage
    const { from, to } = verse
    const best: Readings = new Array<undefined>(MEASURES)
    for (let second = from + 1; second < to; second++) {
      const ending = passage.words[second - 1]
      const { words } = passage.table
      if (!(words[ending + WORD_FLAGS] & HAS_VOWEL) || words[ending + PROMINENCE] === 0) continue
      this.#left.open(from, second, second - from - 1, habits)
      if (this.#left.earliest >= LONGEST) break
      if (this.#left.latest < SHORTEST - 1) continue
      this.#right.open(second, to, passage.lastSounded(second, to), habits)
      for (const make of MAKES) {
        const least = this.#left.leastCost(make.left.measure - 1) + this.#right.leastCost(make.right.measure - 1)
        if (least + make.cost < (best[make.measure]?.cost ?? ceiling)) this.#tryMake(verse, second, make, best)
      }
    }
    return best
  }

  #tryMake(verse: PackedVerse, second: number, make: (typeof MAKES)[number], best: Readings): void {
    const passage = this.#passage
    const { measure } = make
    const left = this.#left.reading(make.left.measure - 1)
    const right = this.#right.reading(make.right.measure - 1)
    if (!left || !right || !suits(passage, verse.from, left, make.left) || !suits(passage, second, right, make.right))
      return
    const cost =
      left.cost + right.cost + make.cost + (missesClose(passage, second, right, measure) ? FULL_CLOSE.cost : 0)
    if (cost < (best[measure]?.cost ?? Infinity)) best[measure] = joinHalves(passage, verse, left, right, measure, cost)
  }
}

/**
 * Halves are dear to look for. They are sought where long verses that are no hendecasyllables stand close, and from one that has
 * them, in its neighbours for as long as these have them too. `weigh` adds them to a verse's profile.
 */
export function seekCompounds(profiles: Profiles, weigh: (verse: number) => void): void {
  const hasHalves = (verse: number): boolean => {
    if (profiles.natural[verse] < SHORTEST_WHOLE) return false
    if (!profiles.hasCompounds[verse]) weigh(verse)
    return COMPOUNDS.some((measure) => profiles.strain(verse, measure) < DOUBTFUL)
  }
  const isOdd = (verse: number): boolean =>
    profiles.natural[verse] >= SHORTEST_WHOLE && profiles.strain(verse, HENDECASYLLABLE) > DOUBTFUL
  const spread = (from: number, step: number): void => {
    for (let verse = from + step, misses = 0; verse >= 0 && verse < profiles.length; verse += step) {
      if (profiles.hasCompounds[verse] || misses === MOST_MISSES) return
      misses = hasHalves(verse) ? 0 : misses + 1
    }
  }
  for (let verse = 0; verse < profiles.length; verse++) {
    if (!isOdd(verse)) continue
    const isAlone = profiles.length > 1 && !neighbours(verse, COMPANY, profiles.length).some(isOdd)
    if (isAlone || !hasHalves(verse)) continue
    spread(verse, -1)
    spread(verse, 1)
  }
}

function suits(passage: Passage, from: number, path: PackedPath, { isTronco }: Half): boolean {
  if (!isTronco || afterLastStress(passage, path) === 0) return true
  // A pair of vowels that ends a word is one syllable in mid-line: sa-prai.
  return /^[aeiou]{2}$/.test(passage.table.rhymeOf(passage.words[from + path.last], passage.variantAt(path, path.last)))
}

/** `path` is over the tokens from `from` on, and the second half opens at its token `first`. */
export function missesClose(passage: Passage, from: number, path: PackedPath, measure: Measure, first = 0): boolean {
  const { close } = COMPOUND_METRES[measure - COMPOUND]
  if (close === undefined) return false
  const last = path.halves ? path.halves.counts[1] - 1 : path.position
  return (
    afterLastStress(passage, path) !== 1 || (beatsOf(passage, from, path, first).weak & (1 << (last - close))) === 0
  )
}

function joinHalves(
  passage: Passage,
  { from, to }: PackedVerse,
  left: PackedPath,
  right: PackedPath,
  measure: Measure,
  cost: number,
): PackedPath {
  const second = left.last + 1
  const at = passage.reserveChoices(to - from)
  const { choices, table } = passage
  let before = 0
  for (let token = 0; token < second; token++) {
    const choice = (choices[at + token] = choices[left.at + token])
    before += table.variants[variantIn(choice) + SYLLABLES] - joinedIn(choice)
  }
  for (let token = second; token < to - from; token++) choices[at + token] = choices[right.at + token - second]
  const halves = { second, measure, counts: [left.position + 1, right.position + 1] as const }
  return { cost, at, last: second + right.last, position: before + right.position, halves }
}
