// One case of a benchmark, run once by the same jobs and engines as the commands.
import { createHash } from 'node:crypto'
import { checked } from '../../src-shared/analyses/parameters.ts'
import { queryNamed } from '../../src-shared/analyses/registry.ts'
import type { Write } from '../../src-shared/analyses/run.ts'
import { joinByTerm } from '../../src-shared/analyses/similarity/jobs.ts'
import { passagePieces, readPassages } from '../../src-shared/analyses/similarity/layers.ts'
import type { Case, Plan, Trial } from '../../src-shared/bench/run.ts'
import { fitTfidf } from '../../src-shared/analyses/similarity/tfidf.ts'
import { textOf } from '../../src-shared/language/message.ts'
import { selectionOf } from '../../src-shared/text/selection.ts'
import type { Notice } from '../corpus/chunks.ts'
import { fileSource } from '../corpus/text-source.ts'
import type { Engine } from '../engines/engine.ts'
import { eachJob } from '../engines/layer-jobs.ts'
import { type RunControl, type Timings } from '../engines/run.ts'
import { Runner } from '../engines/runner.ts'
import { Scheduler } from '../engines/scheduler.ts'
import { writeTo } from '../export/output.ts'
import type { Corpus } from '../jobs/corpus-chunks.ts'
import { peakBytes } from './peak-memory.ts'

interface TextTarget {
  write: Write
  notify(notices: readonly Notice[]): void
}

type Timed = Timings & { scored?: number }

export interface TrialOrder extends Case {
  plan: Plan
  /** Already taken `size` times over. */
  corpus: Corpus
  bytes: number
  master?: string
  sharedFolder?: string
}

/** Start-up runs from the start of the process, so each trial needs one of its own. */
export async function runTrial(order: TrialOrder, engine: Engine): Promise<Trial> {
  await wakeWorkers(engine, order.workers)
  const startup = performance.now()
  const stagesBefore = engine.stages?.length ?? 0
  const hash = createHash('sha256')
  const target: TextTarget = {
    write: async (data) => void hash.update(data),
    notify(notices) {
      const failure = notices.find(({ about }) => about === 'failure')
      if (failure) throw new Error(`${failure.source.name}: ${textOf(failure.message, 'en')}`)
    },
  }
  const chunkBytes = order.plan.chunks === null ? undefined : Math.ceil(order.bytes / order.plan.chunks)
  const { split, merge, finish, total, scored = null } = await perform(order, target, { engine, chunkBytes })
  return {
    // The job's own figure for map is summed over the workers. This is the time spent waiting for them.
    phases: { startup, split, map: total - split - merge - finish, merge, sort: finish },
    peakBytes: peakBytes(),
    digest: hash.digest('hex'),
    stages: engine.stages?.slice(stagesBefore) ?? [],
    scored,
  }
}

/** Engines start their workers at the first chunk, which would otherwise be charged to the map. */
async function wakeWorkers(engine: Engine, workers: number): Promise<void> {
  const idle = Array.from({ length: workers }, () => ({ bytes: 0, pieces: [], read: {} }))
  const order = { layers: [], corrections: [], where: [], by: [], detail: 'units' } as const
  const job = { ...eachJob([]), empty: () => ({ value: [], notices: [] }), merge: <Partial>(left: Partial) => left }
  await new Scheduler({ engine }).reduce(job, { ...order, layers: [] }, idle, { total: null })
}

async function perform(order: TrialOrder, target: TextTarget, control: RunControl): Promise<Timed> {
  const { plan } = order
  switch (plan.job) {
    case 'syllabify':
    case 'syllables':
      return timeQuery(plan.job, { mode: plan.mode }, order, target, control)
    case 'scan':
      return timeQuery(plan.job, {}, order, target, control)
    case 'ttr':
      return timeQuery(plan.job, { stopwords: 'none' }, order, target, control)
    case 'similar':
      return findSimilar(order, target, control)
  }
}

/** All that comes before the join counts as reading and splitting. */
async function findSimilar(order: TrialOrder, target: TextTarget, { engine, chunkBytes }: RunControl): Promise<Timed> {
  const source = fileSource([{ path: '', sources: order.corpus.sources }], order.corpus)
  const runner = new Runner({ source, engine, chunkBytes, onNotices: target.notify }, [passagePieces])
  const [run, start] = [runner.on(selectionOf({ level: 'corpus', id: 1 })), performance.now()]
  const { vectors } = fitTfidf((await readPassages(run, 'auto')).passages.map(({ text }) => text))
  const join = { vectors, threshold: order.threshold!, join: order.join!, border: null }
  const timings = Object.assign(runner.scheduler.timings, { split: performance.now() - start, merge: 0 })
  const { a, b, cosines, scored } = await joinByTerm(run, join, order.plan.chunks ?? undefined)
  const end = performance.now()
  for (const { buffer } of [a, b, cosines]) await target.write(new Uint8Array(buffer))
  return { ...timings, map: 0, finish: end - timings.ended, total: end - start, scored }
}

async function timeQuery(
  name: string,
  given: Record<string, unknown>,
  order: TrialOrder,
  target: TextTarget,
  { engine, chunkBytes }: RunControl,
): Promise<Timings> {
  const query = (await queryNamed(name))!
  const source = fileSource([{ path: '', sources: order.corpus.sources }], order.corpus)
  const strategy = order.engine === 'spark-min-communication' ? 'min-communication' : undefined
  const runner = new Runner({ source, engine, chunkBytes, strategy, onNotices: target.notify }, query.needs)
  const [run, start] = [runner.on(selectionOf({ level: 'corpus', id: 1 })), performance.now()]
  await writeTo(target.write, (output) => query.write!(run, checked(query.parameters, given), output))
  const [{ split, merge, ended }, end] = [runner.scheduler.timings, performance.now()]
  return { split, merge, map: 0, finish: end - ended, total: end - start }
}
