import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { SCORES, WIDTH } from './ictus-features.ts'
import { Network } from './network.ts'

it('gives with its kernel the scores of its plain code, which are those of real numbers', () => {
  const draws = fc.sample(fc.noBias(fc.nat(9999)), { seed: 7, numRuns: 9973 })
  let drawn = 0
  const random = () => draws[drawn++ % draws.length] / 10_000
  const output = Array.from({ length: WIDTH * SCORES }, () => (random() - 0.5) / 50)
  const rows = Array.from({ length: 3000 * WIDTH }, () => Math.round(500 * (random() - 0.5)))
  const networks = [new Network(output), new Network(output, false)]
  const plainCode = vi.spyOn(networks[0].sums.constructor.prototype, 'fill')
  for (const network of networks) {
    network.reserve(3000)
    network.rows.set(rows)
  }
  for (let count = 1; count <= 30; count++) {
    const chosen = Array.from({ length: count }, () => Math.floor(random() * 3000))
    for (const network of networks) {
      network.chosen.set(chosen)
      network.fire(count)
    }
    expect([...networks[0].sums]).toEqual([...networks[1].sums])
    const hidden = (unit) =>
      Math.max(
        0,
        chosen.reduce((sum, row) => sum + rows[row * WIDTH + unit], 0),
      )
    const first = Array.from({ length: WIDTH }, (_, unit) => hidden(unit) * output[unit * SCORES]).reduce(
      (a, b) => a + b,
    )
    expect(networks[0].sums[0] * networks[0].unit).toBeCloseTo(first, 1)
  }
  // Only the second network ran the plain code.
  expect(plainCode).toHaveBeenCalledTimes(30)
  plainCode.mockRestore()
})
