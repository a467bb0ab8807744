// One step of learning for the conditional random field.
import { LEMMA_ROWS, linkOf, linkPlaces, MASK, ROWS, type Passage } from '../../src-shared/italian/words/context.ts'
import { WEIGHT_STEP } from '../../src-shared/italian/words/hashing.ts'
import type { Weights } from './weights.ts'

/** `isRight` tells, for each word, which of its readings the treebank allows. */
export interface LabelledPassage {
  passage: Passage
  isRight: boolean[][]
}

const NEGLIGIBLE = 0.002

/** The forward-backward algorithm: the probability of each reading, and of each pair of neighbours. */
function marginals(own: number[][], links: number[][]): { single: number[][]; paired: number[][] } {
  const scaled = (values: number[]): number[] => {
    const sum = values.reduce((total, value) => total + value, 0)
    return values.map((value) => value / sum)
  }
  const forward = [scaled(own[0])]
  for (let at = 1; at < own.length; at++) {
    const width = own[at].length
    forward.push(
      scaled(
        own[at].map(
          (value, to) =>
            value * forward[at - 1].reduce((sum, mass, from) => sum + mass * links[at][from * width + to], 0),
        ),
      ),
    )
  }
  const [single, paired]: number[][][] = [[], []]
  let backward = own.at(-1)!.map(() => 1)
  for (let at = own.length - 1; at >= 0; at--) {
    single[at] = scaled(forward[at].map((mass, to) => mass * backward[to]))
    if (at === 0) break
    const width = own[at].length
    const onward = links[at].map((link, pair) => link * own[at][pair % width] * backward[pair % width])
    paired[at] = scaled(onward.map((mass, pair) => mass * forward[at - 1][Math.floor(pair / width)]))
    backward = scaled(own[at - 1].map((_, from) => own[at].reduce((sum, __, to) => sum + onward[from * width + to], 0)))
  }
  return { single, paired }
}

/** Moves the weights towards the readings that are right. A wrong one is given a head start of `margin`. */
export function learnPassage({ passage, isRight }: LabelledPassage, weights: Weights, margin: number): void {
  const { words, gaps } = passage
  const rows = new Int32Array(ROWS)
  const sumOf = (places: number[]): number => places.reduce((sum, place) => sum + weights.values[place], 0)
  const ownPlaces = words.map(({ readings }, at) => {
    if (readings.length === 1) return [[]]
    passage.writeRows(at, rows)
    return readings.map(({ hash, coarse }) => {
      const places: number[] = []
      for (let row = 0; row < ROWS; row++) places.push((rows[row] + (row < LEMMA_ROWS ? hash : coarse)) & MASK)
      return places
    })
  })
  const pairPlaces = words.map(({ readings }, at) => {
    const pairs: number[][] = []
    for (const before of words[at - 1]?.readings ?? [])
      for (const after of readings) pairs.push(linkPlaces(linkOf(before, after, gaps[at])))
    return pairs
  })
  const own = ownPlaces.map((list, at) =>
    list.map((places, nth) => Math.exp(sumOf(places) + words[at].readings[nth].score * WEIGHT_STEP)),
  )
  const links = pairPlaces.map((list) => list.map((places) => Math.exp(sumOf(places))))
  const weighted = (wrong: number): number[][] =>
    own.map((list, at) => list.map((value, nth) => (isRight[at][nth] ? value : value * wrong)))
  const [wanted, found] = [marginals(weighted(0), links), marginals(weighted(Math.exp(margin)), links)]
  const learn = (places: number[], gradient: number): void => {
    if (Math.abs(gradient) > NEGLIGIBLE) for (const place of places) weights.learn(place, gradient)
  }
  for (let at = 0; at < words.length; at++) {
    ownPlaces[at].forEach((places, nth) => learn(places, wanted.single[at][nth] - found.single[at][nth]))
    pairPlaces[at].forEach((places, nth) => learn(places, wanted.paired[at][nth] - found.paired[at][nth]))
  }
}
