// Verses made of two halves: the double verses, and the barbarian hexameter and pentameter.
import { lastSounded, type Habits, type Path, type Token } from '../verse.ts'
import { DOUBTFUL } from './expectation.ts'
import { COMPOUND, COMPOUND_METRES, halvesOf, HENDECASYLLABLE, MEASURES, type Half, type Measure } from './metres.ts'
import { FULL_CLOSE, USUAL_HALVES } from './preferences.ts'
import { costIn, type Profile } from './profile.ts'
import { beatsOf } from './rhythm.ts'
import type { Search } from './search.ts'

const COMPOUNDS: readonly Measure[] = COMPOUND_METRES.map((_, row) => COMPOUND + row)
const HALF_LENGTHS = COMPOUNDS.flatMap((measure) => halvesOf(measure).flat()).map(({ measure }) => measure)
const [SHORTEST, LONGEST] = [Math.min(...HALF_LENGTHS), Math.max(...HALF_LENGTHS)]
/** Read as one verse, two halves may lose a syllable where they meet. */
const SHORTEST_WHOLE = 2 * SHORTEST - 1
const MOST_MISSES = 3

/** The cheapest reading in each compound metre, by measure. A measure that is out of reach has none. */
export function compoundReadings(search: Search, tokens: readonly Token[], habits: Habits): (Path | undefined)[] {
  const best = new Array<Path | undefined>(MEASURES)
  const open = (part: readonly Token[]): void => search.open(part, lastSounded(part), habits)
  const byMeasure = (): (Path | undefined)[] => {
    const paths: (Path | undefined)[] = []
    for (let count = SHORTEST; count <= LONGEST; count++) paths[count] = search.readings(count - 1, false)[0]
    return paths
  }
  for (let second = 1; second < tokens.length; second++) {
    const ending = tokens[second - 1].word
    if (!ending.hasVowel || ending.prominence === 0) continue
    const rest = tokens.slice(second)
    open(tokens.slice(0, second))
    if (search.earliest >= LONGEST) break
    if (search.latest < SHORTEST - 1) continue
    const lefts = byMeasure()
    open(rest)
    const rights = byMeasure()
    for (const measure of COMPOUNDS) {
      for (const [rank, halves] of halvesOf(measure).entries()) {
        const [left, right] = [lefts[halves[0].measure], rights[halves[1].measure]]
        if (!left || !right || !suits(left, halves[0]) || !suits(right, halves[1])) continue
        const close = missesClose(measure, rest, right) ? FULL_CLOSE.cost : 0
        const cost = left.cost + right.cost + rank * USUAL_HALVES.cost + close
        if (cost < (best[measure]?.cost ?? Infinity)) best[measure] = joinHalves(left, right, measure, cost)
      }
    }
  }
  return best
}

/**
 * Halves are dear to look for. They are sought in each long verse that is no hendecasyllable, and from one that has
 * them, in its neighbours for as long as these have them too.
 */
export function addCompounds(profiles: readonly Profile[], readingsOf: (verse: number) => (Path | undefined)[]): void {
  const hasHalves = (verse: number): boolean => {
    const { costs, least } = profiles[verse]
    if (costs.length < MEASURES) setCompounds(profiles[verse], readingsOf(verse))
    return COMPOUNDS.some((measure) => costs[measure] < least + DOUBTFUL)
  }
  const spread = (from: number, step: number): void => {
    for (let verse = from + step, misses = 0; profiles[verse] && misses < MOST_MISSES; verse += step) {
      if (profiles[verse].costs.length === MEASURES) return
      misses = profiles[verse].natural >= SHORTEST_WHOLE && hasHalves(verse) ? 0 : misses + 1
    }
  }
  for (const [verse, profile] of profiles.entries()) {
    const isSeed = profile.natural >= SHORTEST_WHOLE && costIn(profile, HENDECASYLLABLE) > profile.least + DOUBTFUL
    if (isSeed && hasHalves(verse)) for (const step of [-1, 1]) spread(verse, step)
  }
}

export function setCompounds({ costs }: Profile, readings: readonly (Path | undefined)[]): void {
  for (const measure of COMPOUNDS) costs[measure] = readings[measure]?.cost ?? Infinity
}

function afterLastStress({ variants, last }: Path): number {
  return variants[last].syllables - variants[last].stressed - 1
}

function suits(path: Path, { isTronco }: Half): boolean {
  // A pair of vowels that ends a word is one syllable in mid-line: sa-prai.
  const { stress, pairs } = path.variants[path.last]
  return !isTronco || afterLastStress(path) <= (pairs.at(-1)?.first === stress ? 1 : 0)
}

/** `from` is the token that opens the second half. */
export function missesClose(measure: Measure, tokens: readonly Token[], path: Path, from: number = 0): boolean {
  const { close } = COMPOUND_METRES[measure - COMPOUND]
  if (close === undefined) return false
  const last = path.halves ? path.halves.counts[1] - 1 : path.position
  return afterLastStress(path) !== 1 || (beatsOf(tokens, path, from).weak & (1 << (last - close))) === 0
}

function joinHalves(left: Path, right: Path, measure: Measure, cost: number): Path {
  const second = left.variants.length
  const before = left.variants.reduce((sum, { syllables }, token) => sum + syllables - Number(left.joined[token]), 0)
  return {
    cost,
    variants: [...left.variants, ...right.variants],
    joined: [...left.joined, ...right.joined],
    last: second + right.last,
    position: before + right.position,
    halves: { second, measure, counts: [left.position + 1, right.position + 1] },
  }
}
