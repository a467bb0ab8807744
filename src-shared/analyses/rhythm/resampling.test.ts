// The expected values are SciPy 1.17.1's, from these calls, where x is each poem's count and n its verses:
//
//   stats.bootstrap((x, n), lambda x, n, axis: x.sum(axis) / n.sum(axis), paired=True, method='percentile',
//                   n_resamples=400000, rng=1).confidence_interval
//
//   def rate(i):
//       r, m = x[i].sum(-1) / n[i].sum(-1), i.shape[-1]
//       return r, ((x[i] - r[..., None] * n[i]) ** 2).sum(-1) * m / (m - 1) / n[i].sum(-1) ** 2
//   def t(i, j, axis):
//       (a, u), (b, v) = rate(i.astype(int)), rate(j.astype(int))
//       return (a - b) / np.sqrt(u + v + 1e-12)
//   i = np.arange(len(x))    # both groups' poems, of which the first k are one group's
//   stats.permutation_test((i[:k], i[k:]), t, n_resamples=np.inf).pvalue    # or n_resamples=200000, rng=1
//
//   stats.false_discovery_control(p)
import { expect, it } from 'vitest'
import { seededRandom } from '../clustering/random.ts'
import { adjusted, intervals, permutationTest, sampleOf } from './resampling.ts'

const poemsOf = (verses: number[], ...figures: number[][]) =>
  verses.map((verses, at) => ({
    verses,
    counts: new Map(figures.flatMap((counts, figure) => (counts[at] > 0 ? [[figure, counts[at]] as const] : []))),
  }))

const LYRICS = poemsOf(
  [14, 14, 14, 68, 14, 39, 14, 14, 112, 14, 14, 22, 14, 14],
  [3, 5, 2, 21, 4, 9, 1, 6, 30, 4, 3, 8, 2, 5],
  [0, 1, 0, 3, 0, 0, 2, 0, 4, 0, 1, 0, 0, 1],
)
const CANTOS = poemsOf(
  [136, 142, 136, 151, 142, 115, 130, 130, 133],
  [44, 51, 39, 55, 41, 43, 47, 36, 49],
  [6, 2, 9, 4, 7, 3, 5, 8, 2],
)
const USUAL = { seed: 1, resamples: 9999 }

it("gives SciPy's intervals, to a fifth of a point", () => {
  const found = [...intervals(sampleOf(LYRICS, 2), USUAL), intervals(sampleOf(CANTOS, 2), USUAL)[0]].flat()
  const scipy = [0.231441, 0.303279, 0.014337, 0.046569, 0.308374, 0.356667]
  scipy.forEach((end, at) => expect(Math.abs(found[at] - end)).toBeLessThan(0.002))
})

it("gives SciPy's very p where every deal can be tried, whichever group comes first", () => {
  const [one, other] = [LYRICS.slice(0, 8), CANTOS.slice(0, 6)]
  const scipy = [0.11455211455211456, 0.7112887112887113].map((p) => expect.closeTo(p, 12))
  expect(permutationTest(one, other, 2, USUAL)).toEqual(scipy)
  expect(permutationTest(other, one, 2, USUAL)).toEqual(scipy)
})

it("gives SciPy's p within three standard errors where deals are drawn", () => {
  const found = permutationTest(LYRICS, CANTOS, 2, USUAL)
  for (const [at, p] of [0.02275, 0.534847].entries())
    expect(Math.abs(found[at]! - p)).toBeLessThan(3 * Math.sqrt((p * (2 - p)) / USUAL.resamples))
})

it('adjusts as SciPy does, and passes over what was not tested', () => {
  expect(adjusted([0.01, 0.04, null, 0.03, 0.005, 0.5, 0.04])).toEqual(
    [0.03, 0.048, null, 0.048, 0.03, 0.5, 0.048].map((q) => q && expect.closeTo(q, 12)),
  )
})

it('depends on the seed and on nothing else', () => {
  const sample = sampleOf(LYRICS, 2)
  expect(intervals(sample, USUAL)).toEqual(intervals(sample, USUAL))
  expect(intervals(sample, { ...USUAL, seed: 2 })).not.toEqual(intervals(sample, USUAL))
})

it('tests no figure that every verse has, or none, and one that only the groups part', () => {
  const one = poemsOf([14, 14, 28], [14, 14, 28], [], [14, 14, 28])
  expect(permutationTest(one, poemsOf([8, 9, 30], [8, 9, 30]), 3, USUAL)).toEqual([null, null, 0.1])
})

it('finds about one difference in twenty between sonnets and cantos of one rhythm', () => {
  const [random, trials] = [seededRandom(7), 300]
  const drawn = (poems: number, verses: number) => {
    const count = () => Array.from({ length: verses }).filter(() => random() < 0.3).length
    return poemsOf(Array(poems).fill(verses), Array.from({ length: poems }, count))
  }
  let alarms = 0
  for (let seed = 0; seed < trials; seed++)
    if (permutationTest(drawn(15, 14), drawn(15, 400), 1, { seed, resamples: 199 })[0]! <= 0.05) alarms++
  expect(alarms / trials).toBeGreaterThan(0.01)
  expect(alarms / trials).toBeLessThan(0.1)
})
