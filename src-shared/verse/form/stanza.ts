// The stanza that a poem repeats, as its stanzas vote for it, so that one spoilt rhyme or verse changes nothing.
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import type { Ending } from '../scansion.ts'
import { fitOf, type Scheme } from './scheme.ts'

/** Places count from 0. */
export interface Stanza {
  /** Where it stands in the section. A ripresa, a congedo and a stanza that has lost a verse are not among these. */
  starts: readonly number[]
  length: number
  groups: Scheme
  metres: number[]
  endings: Ending[]
  /** The places that rhyme with the same place of a stanza beside theirs. */
  carried: number[]
  /** The places whose rhyme comes back inside the next verse. */
  echoed: number[]
  /** One of its last verses gives the next stanza its first rhyme. */
  isChained: boolean
  /** The share of its rhymes and metres that the stanzas keep. */
  kept: number
}

/** So many stanzas tell the scheme as well as all would. */
const VOTERS = 12
/** The mean weight that binds two places. Of two stanzas, one is not enough. */
const BINDS = 0.52

export function stanzaOf(ends: VerseEnds, starts: readonly number[], length: number): Stanza {
  const step = Math.max(1, starts.length / VOTERS)
  const voters = Array.from({ length: Math.min(VOTERS, starts.length) }, (_, at) => Math.floor(at * step))
  const mean = (of: (start: number, index: number) => number | boolean): number =>
    voters.reduce((sum, index) => sum + Number(of(starts[index], index)), 0) / voters.length
  const places = Array.from({ length }, (_, place) => place)

  const sets: number[][] = []
  for (const place of places) {
    let [best, most] = [-1, BINDS]
    for (let other = place - 1; other >= 0; other--) {
      const weight = mean((start) => ends.weight(start + place, start + other))
      if (weight > most) [best, most] = [other, weight]
    }
    if (!sets.find((set) => set.includes(best))?.push(place)) sets.push([place])
  }
  const groups = sets.filter((set) => set.length > 1)
  const metres = places.map((place) => commonest(voters.map((index) => lengthOf(ends, starts[index] + place))))
  const isCarried = (place: number, index: number): boolean =>
    [index - 1, index + 1].some((near) => near in starts && ends.chimes(starts[index] + place, starts[near] + place))
  const leadsOn = (place: number): boolean =>
    mean((start, index) => index === 0 || ends.weight(starts[index - 1] + place, start) > 0.5) > 0.75
  const echoed = places
    .slice(0, -1)
    .filter((place) => mean((start) => ends.echoes(start + place + 1, start + place)) > BINDS)
  return {
    starts,
    length,
    groups,
    metres,
    endings: places.map((place) => commonest(voters.map((index) => ends.verses[starts[index] + place].ending))),
    carried: places.filter((place) => mean((_, index) => isCarried(place, index)) > 0.6),
    // With no other stanza to confirm it, one echo is chance.
    echoed: starts.length > 1 || echoed.length > 1 ? echoed : [],
    isChained: starts.length > 2 && places.slice(-2).some((place) => place > 0 && leadsOn(place)),
    kept: starts.reduce((sum, start) => sum + keeps(ends, start, groups, metres), 0) / starts.length,
  }
}

/** How well the verses from `start` keep a stanza's rhymes and metres, from 0 to 1. */
export function keeps(ends: VerseEnds, start: number, groups: Scheme, metres: readonly number[]): number {
  const isRight = (place: number): boolean => {
    const slack = metres[place] > 12 ? 2 : 1
    return ends.metres[start + place] === 0 || Math.abs(ends.metres[start + place] - metres[place]) <= slack
  }
  const measured = ends.count(0, metres.length, isRight) / metres.length
  return groups.length === 0 ? measured : measured * Math.max(0, fitOf(ends, start, groups))
}

export function lengthOf(ends: VerseEnds, verse: number): number {
  return ends.metres[verse] || ends.verses[verse].metre
}

/** Of equals, the first to get there. */
export function commonest<Value>(values: readonly Value[]): Value {
  const counts = new Map<Value, number>()
  let [best, most] = [values[0], 0]
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1
    counts.set(value, count)
    if (count > most) [best, most] = [value, count]
  }
  return best
}

/** For each place, the first that has its rhyme. */
export function rhymesOf({ length, groups }: Pick<Stanza, 'length' | 'groups'>): number[] {
  return Array.from({ length }, (_, place) => groups.find((group) => group.includes(place))?.[0] ?? place)
}

const PIEDI = [3, 4, 2, 5, 6]

/**
 * The length of each of the two like parts that open the stanza at `from`, or 0. They have the same metres and share
 * a rhyme, and neither leaves a verse unanswered unless the other does too (Dante, De vulgari eloquentia II, x-xiii).
 */
export function piedeOf(stanza: Stanza, from: number = 0, rest: number = 1): number {
  const { length, metres, echoed } = stanza
  const rhymes = rhymesOf(stanza)
  const quality = (piede: number): number => {
    if (from + 2 * piede + rest > length) return 0
    const both = rhymes.slice(from, from + 2 * piede)
    const [first, second] = [both.slice(0, piede), both.slice(piede)]
    const isAlone = (place: number): boolean =>
      both.indexOf(both[place]) === both.lastIndexOf(both[place]) && !echoed.includes(from + place)
    const isTwin = (_: number, place: number): boolean =>
      Math.abs(metres[from + place] - metres[from + piede + place]) <= 1 && isAlone(place) === isAlone(piede + place)
    const shared = first.filter((rhyme) => second.includes(rhyme)).length
    const alone = both.filter((_, place) => isAlone(place)).length
    if (!first.every(isTwin) || shared === 0 || alone > (piede > 2 ? 2 : 0)) return 0
    const isRepeated = first.every((rhyme, place) => rhyme === second[place])
    const isSameShape = first.every((rhyme, place) => first.indexOf(rhyme) === second.indexOf(second[place]))
    return isRepeated
      ? 4 + piede / 10
      : shared === piede && second.every((rhyme) => first.includes(rhyme))
        ? 2 + piede / 10
        : Number(isSameShape)
  }
  const qualities = PIEDI.map(quality)
  const best = Math.max(...qualities)
  return best > 0 ? PIEDI[qualities.indexOf(best)] : 0
}
