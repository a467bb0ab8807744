import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seededRandom } from '../clustering/random.ts'
import { candidatesOf, fairShares } from './candidates.ts'
import { classifier, ridgeJudge } from './classifier.ts'
import { delta } from './delta.ts'
import { FAMILIES, type Feature } from './families.ts'
import { ranked } from './judge.ts'
import { dot, inverse } from './matrix.ts'
import { evenRuns, type Sample, type Text } from './samples.ts'
import { SOUND_RULES, soundsOf } from './sounds.ts'
import { Space } from './space.ts'
import { verdictOn } from './verdict.ts'
import { wardClusters } from './ward.ts'

const TABLE: Feature[] = Array.from({ length: 90 }, (_, at) => ({
  family: (['word', 'lemma', 'rhythm'] as const)[at % 3],
  feature: `f${at}`,
}))

function sampleOf(counts: number[], verses = 200, table = TABLE): Sample {
  const ids = Uint32Array.from([...counts.keys()].filter((id) => counts[id] > 0))
  return { verses, table, ids, counts: ids.map((id) => counts[id]), stretches: [] }
}

/** Each poet is fond of every fourth feature. */
function drawn(poet: number, seed: number, verses = 200): Sample {
  const random = seededRandom(seed, poet)
  return sampleOf(
    TABLE.map((_, id) => Math.floor(random() * (id % 4 === poet ? 12 : 4))),
    verses,
  )
}

const textOf = (poet: number, name: string, samples: Sample[]): Text => ({
  name,
  candidate: { key: `${poet}`, name: `poet ${poet}` },
  samples,
})
const worksOf = (poet: number, sizes: number[]) =>
  sizes.map((size, work) =>
    textOf(
      poet,
      `${poet}.${work}`,
      Array.from({ length: size }, (_, at) => drawn(poet, 100 * work + at)),
    ),
  )
const KNOWN = candidatesOf([...worksOf(0, [9, 7, 3]), ...worksOf(1, [2, 3]), ...worksOf(2, [4, 1])])
const near = (values: Iterable<number>) => Array.from(values, (value) => expect.closeTo(value, 8))

it.each(SOUND_RULES)('hears $example alike', ({ example: [old, modern] }) => {
  expect(soundsOf(old)).toBe(soundsOf(modern))
})

it('keeps apart what sounds different', () => {
  expect(new Set(['che', 'ce', 'core', 'cuore', 'cor'].map(soundsOf)).size).toBe(5)
})

it('inverts a matrix', () => {
  const rows = [0, 1, 2, 3, 4].map((seed) => Float64Array.from({ length: 8 }, seededRandom(seed, 0)))
  const matrix = rows.map((one) => new Float64Array(rows.map((other) => dot(one, other))))
  inverse(matrix).forEach((row, at) => {
    expect(matrix.map((column) => dot(row, column))).toEqual(near(rows.map((_, other) => Number(other === at))))
  })
})

it("joins at the heights that Ward's definition gives", () => {
  const points = [0, 1, 5, 7, 20]
  const distances = points.map((a) => new Float64Array(points.map((b) => Math.abs(a - b))))
  const [four, one] = wardClusters(distances, 2)
  expect([four.members, one.members]).toEqual([[0, 1, 2, 3], [4]])
  // The root of 2ab / (a + b), times the distance between the means.
  expect([four.height, wardClusters(distances, 1)[0].height]).toEqual(near([Math.SQRT2 * 5.5, Math.sqrt(1.6) * 16.75]))
})

describe('samples', () => {
  it('cuts evenly and loses nothing', () => {
    fc.assert(
      fc.property(
        fc.array(fc.nat(), { minLength: 1, maxLength: 90, size: 'max' }),
        fc.integer({ min: 1, max: 20 }),
        (items, size) => {
          const runs = evenRuns(items, size)
          const lengths = runs.map(({ length }) => length)
          expect(runs.flat()).toEqual(items)
          expect(Math.max(...lengths) - Math.min(...lengths)).toBeLessThan(2)
        },
      ),
      { seed: 1 },
    )
  })

  it('shares fairly', () => {
    expect(fairShares([50, 2, 50, 5], 27)).toEqual([10, 2, 10, 5])
    expect(fairShares([3, 4], 100)).toEqual([3, 4])
  })

  it('puts short poems together, and thins a long work', () => {
    const sonnets = Array.from({ length: 32 }, (_, at) => textOf(0, `s${at}`, [drawn(0, at, 14)]))
    const { works, samples } = candidatesOf([...sonnets, ...worksOf(1, [70]), textOf(2, 'lone', [drawn(2, 0, 14)])])
    expect(works.map(({ name, rows, whole }) => [name, rows.length, whole().verses])).toEqual([
      ['s0 … s14', 1, 210],
      ['s15 … s29', 1, 210],
      ['1.0', 20, 14_000],
      ['lone', 1, 14],
    ])
    expect(samples).toHaveLength(23)
  })
})

describe('the classifier', () => {
  const space = new Space(KNOWN.samples, 'both')
  const vectors = KNOWN.samples.map((sample) => space.vectorOf([sample]))

  it('makes the vectors that their definition gives', () => {
    const roots = ({ ids, counts }: Sample, family: string) => {
      const own = TABLE.map((one, id) => (one.family === family ? (counts[ids.indexOf(id)] ?? 0) : 0))
      return own.map((count) => Math.sqrt(count / own.reduce((a, b) => a + b)))
    }
    const [sample, total] = [drawn(1, 999), FAMILIES.reduce((sum, { weight }) => sum + weight, 0)]
    const expected = space.features.map((feature) => {
      const known = KNOWN.samples.map((one) => roots(one, feature.family))
      const centred = roots(sample, feature.family).map(
        (root, id) => root - known.reduce((sum, own) => sum + own[id], 0) / known.length,
      )
      const { weight } = FAMILIES.find(({ name }) => name === feature.family)!
      return (centred[TABLE.indexOf(feature)] / Math.hypot(...centred)) * Math.sqrt(weight / total)
    })
    const vector = space.vectorOf([sample])
    expect([...vector]).toEqual(near(expected))
    expect([...space.products(vector)]).toEqual(near(vectors.map((known) => dot(known, vector))))
  })

  it('judges a work without itself just as if it had not been learnt', () => {
    const judge = classifier(KNOWN, 'both')
    for (const work of KNOWN.works) {
      const rest = [...vectors.keys()].filter((row) => !work.rows.includes(row))
      const products = (vector: Float64Array) => new Float64Array(rest.map((row) => dot(vectors[row], vector)))
      const without = ridgeJudge(
        { features: [], vectorOf: (samples) => space.vectorOf(samples), products, combined: (factors) => factors },
        rest.map((row) => products(vectors[row])),
        3,
        rest.map((row) => KNOWN.owners[row]),
      )
      expect(judge.scoresWithout(work)).toEqual(work.rows.map((row) => near(without.scores([KNOWN.samples[row]]))))
    }
  })

  it('goes only by the features asked for', () => {
    const families = (set: 'words' | 'verse') =>
      new Set(new Space(KNOWN.samples, set).features.map(({ family }) => family))
    expect([families('words'), families('verse')]).toEqual([new Set(['word', 'lemma']), new Set(['rhythm'])])
  })

  it('gives its verdict by the score, the lead and the length', () => {
    const judge = classifier(KNOWN, 'both')
    expect(verdictOn(judge.scores([drawn(1, 999)]), 200, 'classifier')).toBe('likely')
    expect(verdictOn(judge.scores([drawn(1, 999)]), 14, 'classifier')).toBe('too short')
    expect(verdictOn([0.3, 0], 200, 'classifier', [150, 2000])).toBe('little known')
    expect(
      [
        [0.01, 0],
        [0.2, 0.199],
      ].map((scores) => verdictOn(scores, 200, 'classifier')),
    ).toEqual(['no fit', 'close'])
  })
})

it.each([
  ['the classifier', classifier(KNOWN, 'both'), 1],
  ['cosine Delta', delta(KNOWN, 'cosine', 30), 8],
  ["Burrows's Delta", delta(KNOWN, 'burrows', 30), 8],
])('%s finds each poet, by weights that add up to the lead', (_, judge, digits) => {
  for (const poet of [0, 1, 2]) {
    const text = [drawn(poet, 998), drawn(poet, 999)]
    const scores = judge.scores(text)
    const [first, second] = ranked(scores)
    const weights = judge.weights(text, first, second).reduce((sum, { weight }) => sum + weight, 0)
    expect(first).toBe(poet)
    expect(weights).toBeCloseTo(scores[first] - scores[second], digits)
  }
})

it('gives the Deltas worked by hand', () => {
  // The first word's shares are 0.2, 0.5 and 0.8, whose z-scores are -1, 0 and 1. The second word's mirror them.
  const table = TABLE.filter(({ family }) => family === 'word')
  const known = candidatesOf([2, 5, 8].map((count, at) => textOf(at, '', [sampleOf([count, 10 - count], 200, table)])))
  const text = [sampleOf([13, 7], 200, table)]
  expect(delta(known, 'burrows', 10).scores(text)).toEqual(near([-1.5, -0.5, -0.5]))
  expect(delta(known, 'cosine', 10).scores(text).toSpliced(1, 1)).toEqual(near([-2, 0]))
})
