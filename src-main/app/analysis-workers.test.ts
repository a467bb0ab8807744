import { expect, it } from 'vitest'
import { AnalysisWorkers } from './analysis-workers.ts'

it('ends the workers that were asked longest ago, once the others hold too much', () => {
  const [megabytes, ended] = [{ a: 120, b: 120, c: 120, d: 500 }, [] as string[]]
  const workers = new AnalysisWorkers(
    (name) => ({ rest: () => ended.push(name) }),
    () => (name) => (ended.includes(name) ? 0 : 1e6 * megabytes[name]),
  )
  for (const name of ['a', 'b', 'c', 'a']) workers.of(name)
  expect(ended).toEqual([])
  expect(workers.of('d')).toBe(workers.of('d'))
  expect(ended).toEqual(['b'])
  workers.of('c')
  expect(ended).toEqual(['b', 'd'])
})
