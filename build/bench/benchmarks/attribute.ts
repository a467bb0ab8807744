import { sharedData } from '../../shared-data.ts'
import type { Benchmark } from '../benchmark.ts'
import { terzina } from '../command-line.ts'

export default {
  summary: 'the attribution of the Purgatorio among the poets of 17 works in TEI, as a whole process',
  async *run() {
    const cost = terzina('attribute', sharedData('commedia', 'purgatorio.txt'), '--candidates', sharedData('tei'))
    yield { name: 'time', value: `${(cost.milliseconds / 1000).toFixed(1)} s`, detail: '' }
    yield { name: 'peak memory', value: `${cost.peakMegabytes.toFixed(0)} MB`, detail: '' }
  },
} satisfies Benchmark
