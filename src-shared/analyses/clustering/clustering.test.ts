import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { clusterFigures } from '../../../build/evaluate/clusters.ts'
import { needSharedData } from '../../../build/shared-data.ts'
import reference from '../similarity/scikit-learn.json' with { type: 'json' }
import { fitTfidf } from '../similarity/tfidf.ts'
import { hashTfidf } from './features.ts'
import { kMeans } from './k-means.ts'
import { bestMatching } from './matching.ts'
import { portray } from './portraits.ts'
import { project } from './projection.ts'
import { scoreClusters } from './scores.ts'

const sum = (values) => values.reduce((total, value) => total + value, 0)

function dense({ dimensions, starts, columns, values }) {
  return Array.from(starts.subarray(1), (end, row) => {
    const vector = Array(dimensions).fill(0)
    for (let at = starts[row]; at < end; at++) vector[columns[at]] = values[at]
    return vector
  })
}

function plainInertia(rows, clusters) {
  return sum(
    rows.map((row, index) => {
      const members = rows.filter((_, other) => clusters[other] === clusters[index])
      return sum(row.map((value, at) => (value - sum(members.map((member) => member[at])) / members.length) ** 2))
    }),
  )
}

describe('k-means', () => {
  it('reports the true inertia, and no single move would lower it', () => {
    const text = fc.array(fc.constantFrom('aa', 'bb', 'cc', 'dd', 'ee'), { maxLength: 5 }).map((all) => all.join(' '))
    const texts = fc.array(text, { minLength: 4, maxLength: 12 })
    const holds = fc.property(texts, fc.integer({ min: 1, max: 4 }), fc.nat(), (some, k, seed) => {
      const { vectors } = fitTfidf(some)
      const rows = dense(vectors)
      const { clusters, inertia } = kMeans(vectors, k, seed, 0)
      const distinct = new Set(rows.map((row) => row.map((value) => value.toFixed(6)).join()))
      const used = new Set(clusters)
      expect(used.size).toBe(Math.min(k, distinct.size))
      expect(inertia).toBeCloseTo(plainInertia(rows, clusters), 9)
      const moves = rows.flatMap((_, row) => [...used].map((to) => plainInertia(rows, clusters.with(row, to))))
      expect(Math.min(...moves)).toBeGreaterThan(inertia - 1e-8)
    })
    fc.assert(holds, { seed: 1, numRuns: 200 })
  })

  it('numbers the largest cluster first, and describes each', () => {
    const words = fitTfidf(['il mare onda', 'il ferro spada', 'il mare vela', 'il mare onda vela', 'il ferro lancia'])
    const { clusters } = kMeans(words.vectors, 2, 0, 0)
    expect([...clusters]).toEqual([0, 1, 0, 0, 1])
    const [sea, arms] = portray(clusters, words.vectors, words)
    expect([sea.words[0], arms.words[0], sea.members[0]]).toEqual(['mare', 'ferro', 3])
  })

  it('recovers the five genres', (test) => {
    needSharedData(test)
    expect(Number(clusterFigures()[0].value)).toBeGreaterThanOrEqual(0.95)
  })
})

describe('as scikit-learn has them', () => {
  it.each(reference.scores)('the scores of $labels', ({ labels, clusters, ...expected }) => {
    const scores = scoreClusters([...labels], Int32Array.from(clusters))
    for (const name in expected) expect(scores[name], name).toBeCloseTo(expected[name], 12)
  })

  it('the hashed vectors', () => {
    const hashed = dense(hashTfidf(fitTfidf(reference.texts), 8)).flat()
    expect(hashed).toEqual(reference.hashed.map((value) => expect.closeTo(value, 10)))
  })

  it('the principal components, but for their signs', () => {
    project(fitTfidf(reference.texts).vectors).forEach((axis, index) => {
      const expected = reference.components[index]
      const sign = Math.sign(sum(expected.map((value, row) => value * axis[row])))
      expect([...axis]).toEqual(expected.map((value) => expect.closeTo(sign * value, 2)))
    })
  })
})

describe('the scores', () => {
  it('give one giant cluster and four tiny ones a low purity', () => {
    const labels = Array.from({ length: 500 }, (_, at) => 'abcde'[at % 5])
    const clusters = Int32Array.from(labels, (_, at) => (at < 5 ? at : 0))
    expect(scoreClusters(labels, clusters).purity).toBe(104 / 500)
  })

  it('leave out what has no label', () => {
    expect(scoreClusters([null, null], Int32Array.of(0, 1))).toBeNull()
    expect(scoreClusters(['b', null, 'a'], Int32Array.of(0, 0, 1))).toMatchObject({
      accuracy: 1,
      // prettier-ignore
      confusion: { labels: ['a', 'b'], clusters: [1, 2], counts: [[0, 1], [1, 0]], matched: [2, 1] },
    })
  })

  it('match labels to clusters as well as trying every way does', () => {
    const exhaustive = ([first, ...rest], taken = []) =>
      first === undefined
        ? 0
        : Math.max(
            exhaustive(rest, taken),
            ...first.map((gain, column) => (taken.includes(column) ? 0 : gain + exhaustive(rest, [...taken, column]))),
          )
    const table = fc
      .integer({ min: 1, max: 5 })
      .chain((n) => fc.array(fc.array(fc.nat(9), { minLength: n, maxLength: n }), { minLength: 1, maxLength: 5 }))
    const agrees = fc.property(table, (gains) => {
      const matching = bestMatching(gains)
      expect(new Set(matching.filter((column) => column >= 0)).size).toBe(Math.min(gains.length, gains[0].length))
      expect(sum(matching.map((column, row) => gains[row][column] ?? 0))).toBe(exhaustive(gains))
    })
    fc.assert(agrees, { seed: 1, numRuns: 300 })
  })
})
