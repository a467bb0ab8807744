// Burrows's Delta and cosine Delta, on the z-scores of the commonest words in their normal spelling.
import { sum } from '../../numbers.ts'
import type { Candidates } from './candidates.ts'
import type { Feature } from './families.ts'
import type { Judge, Method } from './judge.ts'
import { dot, meanOf } from './matrix.ts'
import { added, type Sample } from './samples.ts'
import { columnFinder } from './space.ts'

export const DELTA_WORDS = { usual: 500, least: 10, most: 5000 }

export type Measure = Exclude<Method, 'classifier'>

export function unitVector(vector: Float64Array): Float64Array {
  const length = Math.sqrt(dot(vector, vector)) || 1
  return vector.map((value) => value / length)
}

export const DISTANCES: Record<Measure, (one: Float64Array, other: Float64Array) => number> = {
  burrows(one, other) {
    let total = 0
    for (let at = 0; at < one.length; at++) total += Math.abs(one[at] - other[at])
    return total / (one.length || 1)
  },
  cosine: (one, other) => Math.max(0, 1 - dot(one, other) / (Math.sqrt(dot(one, one) * dot(other, other)) || 1)),
}

/** Each word's part in the distance, but for a constant. */
const TERMS: Record<Measure, (one: Float64Array, other: Float64Array) => Float64Array> = {
  burrows: (one, other) => one.map((value, at) => Math.abs(value - other[at]) / one.length),
  cosine(one, other) {
    const unit = unitVector(other)
    return unitVector(one).map((value, at) => -value * unit[at])
  },
}

/** Takes the `most` commonest words of the `known` samples, and their means and deviations there. */
export function zScorer(
  known: readonly Sample[],
  most: number,
): { words: Feature[]; zScores(sample: Sample): Float64Array } {
  const { table, ids, counts } = added(known)
  const words = [...ids.keys()]
    .filter((at) => table[ids[at]].family === 'word')
    .sort((a, b) => counts[b] - counts[a])
    .slice(0, most)
    .map((at) => table[ids[at]])
  const columnsOf = columnFinder(words)
  function sharesOf(sample: Sample): Float64Array {
    const [own, columns] = [new Float64Array(words.length), columnsOf(sample)]
    let total = 0
    sample.ids.forEach((id, at) => {
      if (sample.table[id].family === 'word') total += sample.counts[at]
      if (columns[id] >= 0) own[columns[id]] = sample.counts[at]
    })
    return own.map((count) => count / total)
  }
  const shares = known.map(sharesOf)
  const mean = meanOf(shares)
  const deviations = mean.map((centre, at) =>
    Math.sqrt(sum(shares.map((own) => (own[at] - centre) ** 2)) / (shares.length - 1)),
  )
  return {
    words,
    zScores: (sample) =>
      sharesOf(sample).map((share, at) => (deviations[at] > 1e-12 ? (share - mean[at]) / deviations[at] : 0)),
  }
}

/** A score is the distance from the mean of the candidate's samples, negated. */
export function delta({ names, samples, owners }: Candidates, measure: Measure, mostWords: number): Judge {
  const { words, zScores } = zScorer(samples, mostWords)
  const known = samples.map(zScores)
  const profileOf = (candidate: number, without: readonly number[] = []): Float64Array =>
    meanOf(known.filter((_, row) => owners[row] === candidate && !without.includes(row)))
  const profiles = names.map((_, candidate) => profileOf(candidate))
  const scoresBy = (all: readonly Float64Array[], vector: Float64Array): number[] =>
    all.map((profile) => -DISTANCES[measure](vector, profile))
  return {
    scores: (text) => scoresBy(profiles, zScores(added(text))),
    scoresWithout({ candidate, rows }) {
      const without = profiles.with(candidate, profileOf(candidate, rows))
      return rows.map((row) => scoresBy(without, known[row]))
    },
    weights(text, candidate, rival) {
      const vector = zScores(added(text))
      const [own, other] = [candidate, rival].map((at) => TERMS[measure](vector, profiles[at]))
      return words.map((word, at) => ({ ...word, weight: other[at] - own[at] }))
    },
  }
}
