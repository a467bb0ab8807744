import { execFileSync } from 'node:child_process'
import { availableParallelism } from 'node:os'
import type { BenchEngine, BenchRun } from '../../../src-shared/bench/run.ts'
import { caseRows } from '../../../src-shared/bench/summary.ts'
import type { Benchmark } from '../benchmark.ts'
import { TERZINA } from '../command-line.ts'
import { ITALIAN } from '../corpora.ts'
import { costsOf, overtakesAt, secondsFor } from '../cost-model.ts'

const ENGINES: readonly BenchEngine[] = ['parallel', 'spark-max-parallelism', 'spark-min-communication']
const CLUSTER_CORES = 100
const TERABYTE = 1000

export default {
  summary: 'the phases of syllables on 40 MB and 160 MB of books, and a projection from them',
  async *run() {
    const cores = availableParallelism()
    const plan = [`--engines=${ENGINES.join()}`, `--workers=${cores}`, '--sizes=2,8', '--repeats=1', '--format=json']
    const run = execFileSync(process.execPath, [TERZINA, 'bench', 'syllables', ITALIAN, ...plan], { encoding: 'utf8' })
    const rows = caseRows(JSON.parse(run) as BenchRun)
    const runs = ENGINES.map((engine) => rows.filter((row) => row.engine === engine))
    for (const { engine, megabytes, seconds, startup, split, map, merge, sort } of runs.flat()) {
      const detail = `start-up ${startup}, split ${split}, map ${map}, merge ${merge}, sort ${sort}`
      yield { name: `${engine}, ${megabytes.toFixed(0)} MB`, value: `${seconds.toFixed(1)} s`, detail }
    }
    const costs = runs.map(([small, large]) => costsOf(small, large))
    for (const [at, own] of costs.entries()) {
      const has = at === 0 ? cores : CLUSTER_CORES
      const hours = secondsFor(own, TERABYTE, has) / 3600
      const parts = `fixed ${own.fixed.toFixed(1)} s; a GB ${own.serial.toFixed(1)} s serial, ${own.shared.toFixed(0)} s shared`
      yield {
        name: `projected: ${ENGINES[at]}`,
        value: `${hours.toFixed(1)} h`,
        detail: `1 TB on ${has} cores; ${parts}`,
      }
      for (const machine of at === 0 ? [] : [cores, 16]) {
        const size = overtakesAt(own, has, costs[0], machine)
        const value = size === Infinity ? 'never' : `${(1000 * size).toFixed(0)} MB`
        yield { name: '  overtakes one machine', value, detail: `of ${machine} cores` }
      }
    }
  },
} satisfies Benchmark
