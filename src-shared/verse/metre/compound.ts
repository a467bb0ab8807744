// Verses made of two halves: the double verses, and the barbarian hexameter and pentameter.
import { HAS_VOWEL } from '../../italian/division.ts'
import { joinedIn, variantIn, type PackedPath, type PackedVerse, type Passage } from '../packed/passage.ts'
import { PROMINENCE, SYLLABLES, WORD_FLAGS } from '../packed/word-table.ts'
import type { Habits } from '../verse.ts'
import { DOUBTFUL } from './expectation.ts'
import { COMPOUND, COMPOUND_METRES, halvesOf, HENDECASYLLABLE, MEASURES, type Half, type Measure } from './metres.ts'
import { FULL_CLOSE, USUAL_HALVES } from './preferences.ts'
import type { Profiles } from './profile.ts'
import { afterLastStress, beatsOf } from './rhythm.ts'
import type { Search } from './search.ts'

const COMPOUNDS: readonly Measure[] = COMPOUND_METRES.map((_, row) => COMPOUND + row)
const MAKES = COMPOUNDS.flatMap((measure) =>
  halvesOf(measure).map(([left, right], rank) => ({ measure, left, right, cost: rank * USUAL_HALVES.cost })),
)
const HALF_LENGTHS = MAKES.flatMap(({ left, right }) => [left.measure, right.measure])
const [SHORTEST, LONGEST] = [Math.min(...HALF_LENGTHS), Math.max(...HALF_LENGTHS)]
/** Read as one verse, two halves may lose a syllable where they meet. */
const SHORTEST_WHOLE = 2 * SHORTEST - 1
const MOST_MISSES = 3

/** By measure. One that is out of reach has none. */
export type Readings = (PackedPath | null | undefined)[]

/** The cheapest reading in each compound metre. */
export function compoundReadings(passage: Passage, search: Search, verse: PackedVerse, habits: Habits): Readings {
  const { from, to } = verse
  const best: Readings = new Array<undefined>(MEASURES)
  const byMeasure = (): Readings => {
    const paths: Readings = new Array<undefined>(LONGEST + 1)
    for (let count = SHORTEST; count <= LONGEST; count++) paths[count] = search.reading(count - 1)
    return paths
  }
  for (let second = from + 1; second < to; second++) {
    const ending = passage.words[second - 1]
    const { words } = passage.table
    if (!(words[ending + WORD_FLAGS] & HAS_VOWEL) || words[ending + PROMINENCE] === 0) continue
    search.open(from, second, second - from - 1, habits)
    if (search.earliest >= LONGEST) break
    if (search.latest < SHORTEST - 1) continue
    const lefts = byMeasure()
    search.open(second, to, passage.lastSounded(second, to), habits)
    const rights = byMeasure()
    for (const make of MAKES) {
      const { measure } = make
      const left = lefts[make.left.measure]
      const right = rights[make.right.measure]
      if (!left || !right || !suits(passage, from, left, make.left) || !suits(passage, second, right, make.right))
        continue
      const cost =
        left.cost + right.cost + make.cost + (missesClose(passage, second, right, measure) ? FULL_CLOSE.cost : 0)
      if (cost < (best[measure]?.cost ?? Infinity))
        best[measure] = joinHalves(passage, verse, left, right, measure, cost)
    }
  }
  return best
}

/**
 * Halves are dear to look for. They are sought in each long verse that is no hendecasyllable, and from one that has
 * them, in its neighbours for as long as these have them too. `weigh` adds them to a verse's profile.
 */
export function seekCompounds(profiles: Profiles, weigh: (verse: number) => void): void {
  const hasHalves = (verse: number): boolean => {
    if (profiles.natural[verse] < SHORTEST_WHOLE) return false
    if (!profiles.hasCompounds[verse]) weigh(verse)
    return COMPOUNDS.some((measure) => profiles.strain(verse, measure) < DOUBTFUL)
  }
  const spread = (from: number, step: number): void => {
    for (let verse = from + step, misses = 0; verse >= 0 && verse < profiles.length; verse += step) {
      if (profiles.hasCompounds[verse] || misses === MOST_MISSES) return
      misses = hasHalves(verse) ? 0 : misses + 1
    }
  }
  for (let verse = 0; verse < profiles.length; verse++) {
    if (profiles.strain(verse, HENDECASYLLABLE) <= DOUBTFUL || !hasHalves(verse)) continue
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
