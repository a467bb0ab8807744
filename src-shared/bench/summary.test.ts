import { expect, it } from 'vitest'
import { allAgree, type BenchEngine, type Measured } from './run.ts'
import { adviceFor, caseRows } from './summary.ts'

function measured(engine: BenchEngine, seconds: number[], digests = ['a']): Measured {
  const trials = seconds.map((time, at) => ({
    phases: { startup: 1000, split: 0, map: 1000 * (time - 1), merge: 0, sort: 0 },
    peakBytes: 1e8,
    digest: digests[at] ?? 'a',
    stages: [],
    scored: null,
  }))
  return { engine, workers: 1, size: 1, threshold: null, join: null, bytes: 8e6, warmUp: trials[0], trials }
}

it('gives medians, the spread, and the speed-up over the sequential engine', () => {
  const [, row] = caseRows({ cases: [measured('sequential', [8, 7, 9]), measured('parallel', [4, 30, 3])] })
  expect(row).toMatchObject({ seconds: 4, map: 3, fastest: 3, slowest: 30, speedup: 2, megabytes_per_second: 2 })
})

it('names a clear winner only when the repeats do not overlap', () => {
  const against = (seconds: number[]) =>
    adviceFor({ cases: [measured('sequential', [8, 7, 9]), measured('parallel', seconds)] })
  expect(against([4, 5, 3])).toMatchObject({ best: { engine: 'parallel' }, isClear: true })
  expect(against([4, 30, 3])).toMatchObject({ best: { engine: 'parallel' }, isClear: false })
})

it('trusts a single repeat only where it wins by far', () => {
  const against = (seconds: number) =>
    adviceFor({ cases: [measured('sequential', [2]), measured('spark-max-parallelism', [seconds])] })
  expect(against(3).isClear).toBe(false)
  expect(against(30)).toMatchObject({ isClear: true, spark: { seconds: 30, startup: 1 } })
})

it('keeps the throughput of a small corpus', () => {
  expect(caseRows({ cases: [{ ...measured('sequential', [40]), bytes: 8000 }] })[0].megabytes_per_second).toBe(0.0002)
})

it('notices one trial with another result', () => {
  expect(allAgree([measured('sequential', [2, 2]), measured('parallel', [2, 2])])).toBe(true)
  expect(allAgree([measured('sequential', [2, 2]), measured('parallel', [2, 2], ['a', 'b'])])).toBe(false)
})
