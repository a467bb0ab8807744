import fc from 'fast-check'
import { expect, it } from 'vitest'
import { growthBy, richnessBy } from './richness.ts'
import { cantos, sampleFrom, textOf } from './testing.ts'

const ttr = (words: string[]) => new Set(words).size / words.length
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0)
const choose = (n: number, k: number): number => (k === 0 ? 1 : n < k ? 0 : (n / k) * choose(n - 1, k - 1))

function factors(words: string[]): number {
  const length = words.findIndex((_, at) => ttr(words.slice(0, at + 1)) <= 0.72) + 1
  return length > 0 ? 1 + factors(words.slice(length)) : words.length > 0 ? (1 - ttr(words)) / 0.28 : 0
}

it('agrees with each definition written out, alone and in a batch', () => {
  fc.assert(
    fc.property(cantos, cantos, (own, other) => {
      const words = own.flat().filter((word) => word !== 'a')
      fc.pre(words.length >= 50)
      const n = words.length
      const counts = [...new Set(words)].map((type) => words.filter((word) => word === type).length)
      const [alone] = richnessBy(sampleFrom({ own: textOf(own) }, ['a']), 'work', 20)
      expect(alone).toMatchObject({
        tokens: n,
        ttr: ttr(words),
        mattr: expect.closeTo(sum(words.slice(19).map((_, at) => ttr(words.slice(at, at + 20)))) / (n - 19), 10),
        mtld: expect.closeTo((n / factors(words) + n / factors(words.toReversed())) / 2, 10),
        hdd: expect.closeTo(sum(counts.map((count) => 1 - choose(n - count, 42) / choose(n, 42))) / 42, 10),
        yule_k: expect.closeTo((1e4 * sum(counts.map((count) => count * (count - 1)))) / n ** 2, 8),
        hapax_share: counts.filter((count) => count === 1).length / counts.length,
      })
      const batch = sampleFrom({ other: textOf(other), own: textOf(own) }, ['a'])
      expect(richnessBy(batch, 'work', 20)[1]).toEqual(alone)
      const growth = growthBy(batch, 'work')[1]
      expect(growth.map(({ types }) => types)).toEqual(growth.map(({ tokens }) => new Set(words.slice(0, tokens)).size))
      expect(growth.at(-1)!.tokens).toBe(n)
    }),
    { seed: 1, numRuns: 30 },
  )
})

it('gives no value, and the reason, where a measure has none', () => {
  const distinct = Array.from({ length: 60 }, (_, n) => 'a'.repeat(n + 1)).join(' ')
  const [short, varied, empty] = richnessBy(sampleFrom({ short: 'sì sì no', varied: distinct, empty: '1' }), 'work', 60)
  expect(short).toMatchObject({ ttr: 2 / 3, mattr: null, mtld: null, hdd: null })
  expect(short.lacks.map(({ needs }) => needs)).toEqual([60, 50, 42])
  expect(varied).toMatchObject({ mattr: 1, mtld: null, yule_k: 0, lacks: [{ measure: 'mtld', needs: null }] })
  expect(empty.lacks).toHaveLength(6)
})
