import { expect, it, onTestFinished, vi } from 'vitest'
import { Stepwise } from './stepwise.ts'

it('finishes two runs that take turns, though it keeps only one result', async () => {
  let now = 0
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now)
  onTestFinished(() => clock.mockRestore())
  const runs = new Stepwise(1)
  const start = vi.fn(async function* () {
    now += 1000
    yield 0.5
    return 'done'
  })
  const shares = []
  for (const key of 'abab') shares.push(await runs.advance(key, start))
  expect(shares).toEqual([0.5, 0.5, null, null])
  expect([runs.isDone('a'), await runs.finish('b', start), start.mock.calls.length]).toEqual([false, 'done', 2])
})
