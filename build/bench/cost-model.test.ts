import { expect, it } from 'vitest'
import { costsOf, overtakesAt, secondsFor } from './cost-model.ts'

const small = { megabytes: 1000, workers: 2, seconds: 65, split: 4, map: 50, merge: 1, sort: 0 }
const large = { megabytes: 3000, workers: 2, seconds: 175, split: 12, map: 150, merge: 3, sort: 0 }

it('parts what is fixed, serial and shared', () => {
  const costs = costsOf(small, large)
  expect(costs).toEqual({ fixed: 10, serial: 5, shared: 100 })
  expect([secondsFor(costs, 3, 2), secondsFor(costs, 1000, 100)]).toEqual([175, 6010])
})

it('finds the size at which more cores make up for a slow start', () => {
  const [cluster, machine] = [costsOf(small, large), { fixed: 1, serial: 1, shared: 100 }]
  expect([overtakesAt(cluster, 100, machine, 2), overtakesAt(cluster, 2, machine, 2)]).toEqual([0.2, Infinity])
})
