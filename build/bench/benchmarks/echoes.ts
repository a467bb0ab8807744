import { sharedData } from '../../shared-data.ts'
import { atMost, type Benchmark } from '../benchmark.ts'
import { terzina } from '../command-line.ts'
import { against, race } from '../timing.ts'

const TRADITION = sharedData('tradition')
const ONE_THREAD = ['--engine', 'sequential', '--quiet']

export default {
  summary: "the echoes of Leopardi's Canti in the whole tradition, against a scan of it, each as a whole process",
  async *run() {
    const times = await race(1, {
      echoes: () => terzina('echoes', sharedData('tei', 'leopardi-canti.xml'), '--against', TRADITION, ...ONE_THREAD),
      scan: () => terzina('scan', '--format', 'csv', TRADITION, ...ONE_THREAD),
    })
    yield atMost("time over the scan's", times.echoes / times.scan, '×', 1, against(times.echoes, times.scan))
  },
} satisfies Benchmark
