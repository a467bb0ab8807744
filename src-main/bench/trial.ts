// One case of a benchmark, run once by the same queries and engines as the commands.
import { createHash } from 'node:crypto'
import { checked } from '../../src-shared/analyses/parameters.ts'
import { queryNamed } from '../../src-shared/analyses/registry.ts'
import type { Run, Write } from '../../src-shared/analyses/run.ts'
import { joinByTerm } from '../../src-shared/analyses/similarity/jobs.ts'
import { readPassages } from '../../src-shared/analyses/similarity/layers.ts'
import { fitTfidf } from '../../src-shared/analyses/similarity/tfidf.ts'
import type { Case, Plan, Trial } from '../../src-shared/bench/run.ts'
import { selectionOf } from '../../src-shared/text/selection.ts'
import type { Notice } from '../corpus/chunks.ts'
import { ReadError } from '../corpus/read-error.ts'
import type { Source } from '../corpus/source.ts'
import { fileSource } from '../corpus/text-source.ts'
import type { Engine } from '../engines/engine.ts'
import { eachJob } from '../engines/layer-jobs.ts'
import { Runner } from '../engines/runner.ts'
import { Scheduler } from '../engines/scheduler.ts'
import { writeTo } from '../export/output.ts'
import { peakBytes } from './peak-memory.ts'

export interface TrialOrder extends Case {
  plan: Plan
  /** Already taken `size` times over. */
  sources: readonly Source[]
  bytes: number
  master?: string
  sharedFolder?: string
}

/** Start-up runs from the start of the process, so each trial needs one of its own. */
export async function runTrial(order: TrialOrder, engine: Engine): Promise<Trial> {
  const { plan, sources } = order
  const query = (await queryNamed(plan.job))!
  await wakeWorkers(engine, order.workers)
  const [stagesBefore, hash, startup] = [engine.stages?.length ?? 0, createHash('sha256'), performance.now()]
  const write: Write = async (data) => void hash.update(data)
  const chunkBytes = plan.chunks === null ? undefined : Math.ceil(order.bytes / plan.chunks)
  const strategy = order.engine === 'spark-min-communication' ? 'min-communication' : undefined
  const runner = new Runner(
    { source: fileSource([{ path: '', sources }]), engine, chunkBytes, strategy, onNotices },
    query.needs,
  )
  const [run, { timings }] = [runner.on(selectionOf({ level: 'corpus', id: 1 })), runner.scheduler]

  let scored: number | null = null
  if (plan.job === 'similar') {
    // All that comes before the join counts as reading and splitting.
    scored = await joinPairs(run, order, write, () =>
      Object.assign(timings, { split: performance.now() - startup, merge: 0 }),
    )
  } else {
    const given = plan.job === 'ttr' ? { stopwords: 'none' } : plan.job === 'scan' ? {} : { mode: plan.mode }
    await writeTo(write, (output) => query.write!(run, checked(query.parameters, given), output))
  }
  const { split, merge, ended } = timings
  // Map is the time spent waiting for the workers.
  const phases = { startup, split, map: ended - startup - split - merge, merge, sort: performance.now() - ended }
  return {
    phases,
    peakBytes: peakBytes(),
    digest: hash.digest('hex'),
    stages: engine.stages?.slice(stagesBefore) ?? [],
    scored,
  }
}

function onNotices(notices: readonly Notice[]): void {
  const failure = notices.find(({ about }) => about === 'failure')
  if (failure) throw new ReadError(failure.source.name, failure.message)
}

/** Engines start their workers at the first chunk, which would otherwise be charged to the map. */
async function wakeWorkers(engine: Engine, workers: number): Promise<void> {
  const idle = Array.from({ length: workers }, () => ({ bytes: 0, pieces: [], read: {} }))
  const order = { layers: [], corrections: [], where: [], by: [], detail: 'units' as const }
  const results = new Scheduler({ engine }).map(eachJob([]), order, idle, { total: null })
  while (!(await results.next()).done);
}

/** Gives how many pairs were scored. */
async function joinPairs(
  run: Run,
  { threshold, join, plan }: TrialOrder,
  write: Write,
  onWeighed: () => void,
): Promise<number> {
  const { vectors } = fitTfidf((await readPassages(run, 'auto')).passages.map(({ text }) => text))
  onWeighed()
  const { a, b, cosines, scored } = await joinByTerm(
    run,
    { vectors, threshold: threshold!, join: join!, border: null },
    plan.chunks ?? undefined,
  )
  for (const { buffer } of [a, b, cosines]) await write(new Uint8Array(buffer))
  return scored
}
