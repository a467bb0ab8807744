import { peakFigure, ratioFigure } from '../application-costs.ts'
import type { Benchmark } from '../benchmark.ts'
import { onDisplay } from '../on-display.ts'
import type { Opening } from '../opening.ts'

export default {
  summary: 'the application with 20,000 files of one sonnet each, against 2,000',
  async *run(scratch) {
    const [few, many] = onDisplay<Opening[]>('sonnet-runs.ts', scratch, '2000', '20000')
    yield ratioFigure('import', [many.imported], [few.imported], 10)
    yield ratioFigure('until every view is ready', [many.ready], [few.ready], 10)
    yield peakFigure('peak memory', many.memory)
  },
} satisfies Benchmark
