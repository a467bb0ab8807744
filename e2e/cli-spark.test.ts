// Spark takes seconds to start, so the jobs share one engine, and only a few tests start their own.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { NO_TEST_MODEL, testModel } from '../build/test-model.ts'
import { runTrial } from '../src-main/bench/trial.ts'
import { chunksOf } from '../src-main/corpus/chunks.ts'
import { findSources } from '../src-main/corpus/find-sources.ts'
import { fileSource } from '../src-main/corpus/text-source.ts'
import { readModel } from '../src-main/encoder/model-folder.ts'
import { encodeTexts } from '../src-main/encoder/passage-encoder.ts'
import { Runner, type Setting } from '../src-main/engines/runner.ts'
import { Scheduler } from '../src-main/engines/scheduler.ts'
import { sequentialEngine } from '../src-main/engines/sequential.ts'
import { whyNoSpark } from '../src-main/engines/spark/installation.ts'
import { SparkEngine } from '../src-main/engines/spark/spark.ts'
import { syllableCounts } from '../src-shared/analyses/syllables/layers.ts'
import type { Plan } from '../src-shared/bench/run.ts'
import { stageTotals } from '../src-shared/bench/stages.ts'
import { selectionOf } from '../src-shared/text/selection.ts'
import { folderWith, LAUNCHER, SAMPLE, terzina } from './command-line.ts'
import { executorAbove, startCluster } from './spark-cluster.ts'

const missing = whyNoSpark()
const bundle = mkdtempSync(join(tmpdir(), 'terzina-'))
const spark = new SparkEngine({ bundle, workers: 2 })
const sequential = { engine: sequentialEngine() }
const corpus = { sources: (await findSources([SAMPLE])).sources, read: { partSize: 3000 } }

beforeAll(() => {
  terzina(['--version'])
  cpSync(join(LAUNCHER, '..', '..', 'dist', 'cli'), bundle, { recursive: true })
})

afterAll(async () => {
  await spark.close()
  rmSync(bundle, { recursive: true })
})

const source = fileSource([{ path: SAMPLE, sources: corpus.sources }], corpus)

function counted(setting: Partial<Setting>) {
  const runner = new Runner({ source, engine: spark, ...setting }, [syllableCounts])
  return runner.on(selectionOf({ level: 'corpus', id: 1 })).total(syllableCounts, 'auto')
}

function copied(path) {
  const copy = folderWith({})
  cpSync(path, copy, { recursive: true })
  return copy
}

describe('on Spark', { timeout: 900_000 }, () => {
  beforeEach((test) => test.skip(missing !== null, missing ?? ''))

  it('counts the same when the driver syllabifies, and merges in a shuffle', async () => {
    const counts = await counted({ strategy: 'min-communication', chunkBytes: 1 })
    expect(new Map(counts)).toEqual(new Map(await counted(sequential)))
    const [map, reduce] = spark.stages.slice(-2)
    expect(map.shuffleWritten).toBeGreaterThan(0)
    expect(reduce.shuffleRead).toBe(map.shuffleWritten)
  })

  it.for(['spark-max-parallelism', 'spark-min-communication'] as const)('times the stages of %s', async (engine) => {
    const plan = { job: 'syllables', mode: 'auto', chunks: null } as Plan
    const order = { plan, sources: corpus.sources, bytes: 1, workers: 2, size: 1, threshold: null, join: null }
    const trial = await runTrial({ ...order, engine }, spark)
    expect(trial.digest).toBe((await runTrial({ ...order, engine: 'sequential' }, sequential.engine)).digest)
    expect(trial.stages).toHaveLength(2)
    const { unshuffled, ...shuffled } = stageTotals([trial])
    expect(unshuffled).toBe(0)
    for (const [name, figure] of Object.entries(shuffled)) expect(figure, name).toBeGreaterThan(0)
  })

  it('encodes as the sequential engine does, with a runtime that is not shipped', async (test) => {
    const folder = await testModel()
    test.skip(folder === null, NO_TEST_MODEL)
    symlinkSync(join(LAUNCHER, '..', '..', 'node_modules'), join(bundle, 'node_modules'))
    const chunks = [{ texts: ['selva oscura', 'ermo colle'], bytes: 2 }]
    const encoded = (setting: Pick<Setting, 'engine'>) =>
      Array.fromAsync(new Scheduler(setting).map(encodeTexts, readModel(folder!), chunks, { total: 2 }))
    expect(await encoded({ engine: spark })).toEqual(await encoded(sequential))
  })

  it('reports a file that the executors cannot read', async () => {
    const folder = folderWith({ 'gone.txt': 'selva' })
    const { sources } = await findSources([folder])
    const chunks = await Array.fromAsync(chunksOf(sources, {}, { detail: 'lines', chunkBytes: 1 }))
    rmSync(join(folder, 'gone.txt'))
    const notices: unknown[] = []
    await counted({
      source: { ...source, chunks: async () => ({ chunks, total: null }) },
      onNotices: (met) => notices.push(...met),
    })
    expect(notices).toMatchObject([{ about: 'failure', source: { name: 'gone.txt' } }])
  })

  it('gives the cause of a failed job in one line', async () => {
    const run = new Scheduler({ engine: spark }).map({ name: 'nothing', map() {} }, null, [{ bytes: 1 }], { total: 1 })
    await expect(run.next()).rejects.toThrow(/^the Spark job failed: This executor has no job named nothing$/)
  })

  it('ends the job when it is cancelled', async () => {
    const stop = new AbortController()
    const long = fileSource(
      [{ path: SAMPLE, sources: Array.from({ length: 200 }, () => corpus.sources).flat() }],
      corpus,
    )
    const run = counted({ source: long, signal: stop.signal, onProgress: ({ done }) => done > 0 && stop.abort() })
    await expect(run).rejects.toMatchObject({ name: 'AbortError' })
  })

  it('prints the same similar pairs from the command line', () => {
    const words = ['similar', SAMPLE, '--threshold', '0.15']
    const expected = terzina(words)
    expect(expected.stdout.split('\n').length).toBeGreaterThan(10)
    expect(terzina([...words, '--engine', 'spark'])).toEqual(expected)
  })

  it('sizes its job for executors that join late, and leaves tasks for more', async () => {
    const folder = folderWith({})
    const { master, joinOnceSubmitted } = await startCluster(folder, 0, onTestFinished)
    const engine = new SparkEngine({ bundle, master, sharedFolder: folder })
    onTestFinished(() => engine.close())
    const many = { sources: (await findSources([SAMPLE, SAMPLE, SAMPLE].map(copied))).sources, read: {} }
    const source = fileSource([{ path: folder, sources: many.sources }], many)
    const [counts] = await Promise.all([counted({ source, engine, chunkBytes: 1 }), joinOnceSubmitted(3)])
    expect(engine.stages.map(({ tasks }) => tasks)).toEqual([many.sources.length, 3])
    expect(new Map(counts)).toEqual(new Map(await counted({ source, ...sequential })))
  })

  it('counts right on a standalone master when an executor is killed in mid-job', async () => {
    const folder = folderWith({})
    const [node, stalled] = [join(folder, 'node'), join(folder, 'stalled', 'pid')]
    // The first task never answers, so the job can end only if its executor's death is made good.
    const stall = `if mkdir "${folder}/stalled" 2>/dev/null; then echo $$ >"${stalled}"; cat >/dev/null; exit 1; fi`
    writeFileSync(node, `#!/bin/sh\n${stall}\nexec "${process.execPath}" "$@"\n`, { mode: 0o755 })
    vi.stubEnv('TERZINA_NODE', node)
    const { master, workers } = await startCluster(folder, 2, onTestFinished)
    const engine = new SparkEngine({ bundle, master })
    onTestFinished(() => engine.close().then(() => void vi.unstubAllEnvs()))

    let killed = false
    const watch = setInterval(() => {
      const pid = !killed && existsSync(stalled) && Number(readFileSync(stalled, 'utf8'))
      if (pid) killed = process.kill(executorAbove(pid, workers), 'SIGKILL')
    }, 200)
    const counts = await counted({ engine, chunkBytes: 1 }).finally(() => clearInterval(watch))
    expect(killed).toBe(true)
    expect(engine.stages.some(({ failedTasks }) => failedTasks > 0)).toBe(true)
    expect(new Map(counts)).toEqual(new Map(await counted(sequential)))
  })
})
