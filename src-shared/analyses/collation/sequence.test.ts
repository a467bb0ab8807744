import fc from 'fast-check'
import { expect, it } from 'vitest'
import { pairInOrder, withReplacements } from './sequence.ts'

it('finds the pairing with the greatest gain, and keeps every item in order', () => {
  const items = fc.array(fc.nat(3), { maxLength: 6 })
  const property = fc.property(items, items, (ones, others) => {
    const gain = (a, b) => (ones[a] === others[b] ? ones[a] : 0)
    const best = (a, b) =>
      a === ones.length || b === others.length
        ? 0
        : Math.max(best(a + 1, b), best(a, b + 1), gain(a, b) + best(a + 1, b + 1))
    const pairings = pairInOrder(ones.length, others.length, gain)
    expect(pairings.reduce((sum, [a, b]) => sum + (a === null || b === null ? 0 : gain(a, b)), 0)).toBe(best(0, 0))
    for (const all of [pairings, withReplacements(pairings)])
      expect([0, 1].map((side) => all.flatMap((pair) => pair[side] ?? []))).toEqual([
        [...ones.keys()],
        [...others.keys()],
      ])
  })
  fc.assert(property, { seed: 1 })
})

it('pairs lists that are too long for a whole table', () => {
  const pairings = pairInOrder(3000, 3020, (a, b) => Number(a + 20 === b))
  expect(pairings.filter((pair) => !pair.includes(null))).toHaveLength(3000)
  expect(pairInOrder(2, 5000, () => 0)).toHaveLength(5002)
})
