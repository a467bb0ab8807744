import { sharedData } from '../../shared-data.ts'
import type { Benchmark } from '../benchmark.ts'
import { terzina } from '../command-line.ts'
import { against, race } from '../timing.ts'

const TEXTS = [sharedData('tei'), '--engine', 'sequential']

export default {
  summary: 'the tables of rhythm and the repertory of 17 works in TEI, against the scan that they rest on',
  async *run() {
    const { scan, ...others } = await race(3, {
      scan: () => terzina('scan', '--format', 'csv', ...TEXTS),
      'positions by century, with tests': () => terzina('metre', '--by', 'century', '--versus', '14', ...TEXTS),
      'rhythmic types by author': () => terzina('metre', '--by', 'author', '--table', 'pattern', ...TEXTS),
      repertory: () => terzina('repertory', ...TEXTS),
    })
    for (const [name, time] of Object.entries(others))
      yield { name, value: `${(time / scan).toFixed(2)}×`, detail: against(time, scan) }
  },
} satisfies Benchmark
