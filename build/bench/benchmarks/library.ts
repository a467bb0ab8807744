import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { median } from '../../../src-shared/bench/summary.ts'
import { ensureElectron } from '../../setup/electron.ts'
import { buildApp, run } from '../../setup/programs.ts'
import { virtualDisplay } from '../../setup/system-packages.ts'
import { atMost, type Benchmark } from '../benchmark.ts'
import type { LibraryRuns, Memory, Visit } from '../library-runs.ts'
import { against, duration } from '../timing.ts'

const STEPS = { start: 'start, to the first page', canto: 'open a canto', dashboard: 'show the dashboard' } as const

export default {
  summary: 'the application with 200 MB of text in its library, against the Commedia alone',
  async *run(scratch) {
    const { env } = ensureElectron()
    buildApp()
    const script = join(import.meta.dirname, '..', 'library-runs.ts')
    if (!run([...virtualDisplay(), process.execPath, script, scratch], { env })) throw new Error('The runs failed.')
    const { small, large, importing } = JSON.parse(readFileSync(join(scratch, 'runs.json'), 'utf8')) as LibraryRuns

    for (const [step, name] of Object.entries(STEPS) as [keyof typeof STEPS, string][]) {
      const time = (visits: Visit[]): number => median(visits.map((visit) => visit[step]))
      yield atMost(name, time(large) / time(small), '×', 2, against(time(large), time(small)))
    }
    const peaks: [string, Memory[]][] = [
      ['memory in use', large.map(({ memory }) => memory)],
      ['peak memory while importing', importing.memory],
    ]
    for (const [name, samples] of peaks) {
      const most = (key: keyof Memory): number => Math.max(...samples.map((sample) => sample[key]))
      const detail = `${most('resident').toFixed(0)} MB if shared pages count in each process`
      yield atMost(name, most('proportional'), ' MB', 1000, detail)
    }
    const detail = `${importing.textMegabytes.toFixed(0)} MB of text; the library takes ${importing.libraryMegabytes.toFixed(0)} MB`
    yield { name: 'import', value: duration(importing.milliseconds), detail }
  },
} satisfies Benchmark
