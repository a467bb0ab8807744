import { expect, it } from 'vitest'
import { tableErrors, type Pair } from './table-errors.ts'

it("gives the median poet's gap and the widest, in which opposite mistakes cancel", () => {
  const [plain, clash] = [
    [4, 6, 10],
    [4, 6, 7, 10],
  ]
  const poets: Pair[][] = [
    [
      [plain, clash],
      [clash, plain],
    ],
    [
      [clash, plain],
      [plain, plain],
      [plain, plain],
      [clash, clash],
    ],
    [
      [plain, clash],
      [plain, plain],
    ],
  ]
  const { adjacent, density, pattern } = tableErrors(poets)
  expect(adjacent['6 7']).toEqual({ typical: 25, worst: 50 })
  expect(pattern['4 6 10']).toEqual({ typical: 25, worst: 50 })
  expect(density.stresses).toEqual({ typical: 0.25, worst: 0.5 })
})
