import { sharedData } from '../../shared-data.ts'
import { BASELINE, buildBaselineCommandLine, checkOutBaseline } from '../baseline.ts'
import { atLeast, type Benchmark } from '../benchmark.ts'
import { runScript, terzina } from '../command-line.ts'
import { against, race } from '../timing.ts'

const SCAN = ['scan', '--format', 'csv', sharedData('tei')]

export default {
  summary: `a scan of 17 works in TEI as a whole process, against commit ${BASELINE}'s, and on two workers`,
  async *run(scratch) {
    const released = buildBaselineCommandLine(checkOutBaseline(scratch))
    const onWorkers = (workers: number) => (): unknown =>
      terzina(...SCAN, '--engine', 'parallel', '--workers', String(workers))
    const times = await race(3, {
      released: () => runScript(released, ...SCAN, '--engine', 'sequential'),
      own: () => terzina(...SCAN, '--engine', 'sequential'),
      one: onWorkers(1),
      two: onWorkers(2),
    })
    yield atLeast("speed over the baseline's", times.released / times.own, '×', 3, against(times.own, times.released))
    yield atLeast("two workers, speed over one's", times.one / times.two, '×', 1.6, against(times.two, times.one))
  },
} satisfies Benchmark
