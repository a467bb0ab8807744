import { peakFigure, ratioFigure } from '../application-costs.ts'
import { buildBaselineApp, checkOutBaseline } from '../baseline.ts'
import type { Benchmark } from '../benchmark.ts'
import { onDisplay } from '../on-display.ts'
import type { TraditionRuns } from '../tradition-runs.ts'
import type { StepName } from '../visits.ts'

export default {
  summary: 'the application with a million verses, against the Commedia alone and against the last release',
  async *run(scratch) {
    const root = checkOutBaseline(scratch)
    buildBaselineApp(root)
    const { own, baseline, small, large } = onDisplay<TraditionRuns>('tradition-runs.ts', scratch, root)
    const names = Object.keys(large) as StepName[]
    for (const name of names) yield ratioFigure(name, large[name].first, small[name].first, 3)
    for (const name of names) yield ratioFigure(`${name}, later`, large[name].later, small[name].later)
    yield ratioFigure('until every view is ready', [own.ready], [baseline.ready], 0.333)
    yield peakFigure('peak memory', own.memory)
  },
} satisfies Benchmark
