import { median } from '../../../src-shared/bench/summary.ts'
import { peakFigure } from '../application-costs.ts'
import { atMost, type Benchmark } from '../benchmark.ts'
import type { LibraryRuns, Visit } from '../library-runs.ts'
import { onDisplay } from '../on-display.ts'
import { against, duration } from '../timing.ts'

const STEPS = { start: 'start, to the first page', canto: 'open a canto', dashboard: 'show the dashboard' } as const

export default {
  summary: 'the application with 200 MB of text in its library, against the Commedia alone',
  async *run(scratch) {
    const { small, large, importing } = onDisplay<LibraryRuns>('library-runs.ts', scratch)

    for (const [step, name] of Object.entries(STEPS) as [keyof typeof STEPS, string][]) {
      const time = (visits: Visit[]): number => median(visits.map((visit) => visit[step]))
      yield atMost(name, time(large) / time(small), '×', 2, against(time(large), time(small)))
    }
    yield peakFigure(
      'memory in use',
      large.map(({ memory }) => memory),
    )
    yield peakFigure('peak memory while importing', importing.memory)
    const detail = `${importing.textMegabytes.toFixed(0)} MB of text; the library takes ${importing.libraryMegabytes.toFixed(0)} MB`
    yield { name: 'import', value: duration(importing.milliseconds), detail }
  },
} satisfies Benchmark
