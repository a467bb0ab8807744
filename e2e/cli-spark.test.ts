// Spark takes seconds to start, so the jobs share one engine, and only two tests start their own.
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { NO_TEST_MODEL, testModel } from '../build/test-model.ts'
import { runTrial } from '../src-main/bench/trial.ts'
import { findSources } from '../src-main/corpus/find-sources.ts'
import { readModel } from '../src-main/encoder/model-folder.ts'
import { runJob, streamJob, type RunControl } from '../src-main/engines/run.ts'
import { sequentialEngine } from '../src-main/engines/sequential.ts'
import { whyNoSpark } from '../src-main/engines/spark/installation.ts'
import { SparkEngine } from '../src-main/engines/spark/spark.ts'
import { cluster } from '../src-main/jobs/cluster.ts'
import type { Corpus } from '../src-main/jobs/corpus-chunks.ts'
import { countLetterRuns } from '../src-main/jobs/count-letter-runs.ts'
import { countOnDriver } from '../src-main/jobs/count-on-driver.ts'
import { countSyllables } from '../src-main/jobs/count-syllables.ts'
import { cutPassages } from '../src-main/jobs/cut-passages.ts'
import { encodePassages } from '../src-main/jobs/encode-passages.ts'
import { indexWords } from '../src-main/jobs/index-words.ts'
import { scan } from '../src-main/jobs/scan.ts'
import { checkSpelling, countForms, suggestWords } from '../src-main/jobs/spelling.ts'
import { syllabify } from '../src-main/jobs/syllabify.ts'
import type { Plan } from '../src-shared/bench/run.ts'
import { stageTotals } from '../src-shared/bench/stages.ts'
import { fitTfidf } from '../src-shared/analyses/similarity/tfidf.ts'
import { typeTokenRow } from '../src-shared/analyses/vocabulary/type-token.ts'
import { folderWith, LAUNCHER, SAMPLE, terzina } from './command-line.ts'
import { executorAbove, startCluster } from './spark-cluster.ts'

const missing = whyNoSpark()
const bundle = mkdtempSync(join(tmpdir(), 'terzina-'))
const spark = new SparkEngine({ bundle, workers: 2 })
const sequential = { engine: sequentialEngine() }
const COUNTING = { mode: 'auto', corrections: [] } as const
const corpus: Corpus = { sources: (await findSources([SAMPLE])).sources, read: { partSize: 3000 } }

beforeAll(() => {
  terzina(['--version'])
  cpSync(join(LAUNCHER, '..', '..', 'dist', 'cli'), bundle, { recursive: true })
})

afterAll(async () => {
  await spark.close()
  rmSync(bundle, { recursive: true })
})

async function printed(run): Promise<string> {
  const pieces: Buffer[] = []
  await run({ write: async (data) => void pieces.push(Buffer.from(data)), notify() {} })
  return Buffer.concat(pieces).toString()
}

const JOBS: Record<string, (control: RunControl) => Promise<unknown>> = {
  syllables: async (control) => (await runJob(countSyllables, corpus, COUNTING, control)).result,
  syllabify: (control) =>
    printed((target) => streamJob(syllabify, corpus, { ...COUNTING, separator: '#' }, target, control)),
  scan: (control) => printed((target) => streamJob(scan, corpus, { format: 'tei', corrections: [] }, target, control)),
  async ttr(control) {
    const { value } = (await runJob(countLetterRuns, corpus, { raw: false }, control)).result
    return [...value].map(([language, tokens]) => typeTokenRow(language, tokens, ['che', 'la']))
  },
  vocabulary: async (control) => (await runJob(indexWords, corpus, { query: null }, control)).result,
  async spell(control) {
    const counts = (await runJob(countForms, corpus, null, control)).result.value
    const options = {
      key: crypto.randomUUID(),
      recipe: { builtIn: false, lists: [counts], distance: 2 },
      corrections: [],
    }
    const rows: unknown[] = []
    const add = async (more: unknown[]) => void rows.push(...more)
    await streamJob(suggestWords, ['selua', 'ca', 'paurra'], { ...options, reach: 'all' }, add, control)
    const misread = {
      sources: (await findSources([folderWith({ 'a.txt': 'per una selua oscnra\n' })])).sources,
      read: {},
    }
    const totals = { checked: 0, errors: 0, unknown: 0 }
    await streamJob(checkSpelling, misread, options, { rows: add, totals, notify() {} }, control)
    expect(totals.checked).toBe(4)
    return { counts, rows, totals }
  },
  async cluster(control) {
    const passages = (await runJob(cutPassages, corpus, { unit: 'auto' }, control)).result.value
    const { vectors } = fitTfidf(passages.map(({ text }) => text))
    return (await runJob(cluster, 4, { vectors, k: 3, seed: 1 }, control)).result
  },
}

describe('on Spark', { timeout: 900_000 }, () => {
  beforeEach((test) => test.skip(missing !== null, missing ?? ''))

  it.for(Object.keys(JOBS))('%s gives what the sequential engine gives', async (name) => {
    expect(await JOBS[name]({ engine: spark, chunkBytes: 1 })).toEqual(await JOBS[name](sequential))
  })

  it('counts the same when the driver syllabifies, and merges in a shuffle', async () => {
    const { result } = await runJob(countOnDriver, { ...corpus, ...COUNTING }, null, { engine: spark, chunkBytes: 1 })
    expect(result).toEqual(await JOBS.syllables(sequential))
    const [map, reduce] = spark.stages.slice(-2)
    expect(map.shuffleWritten).toBeGreaterThan(0)
    expect(reduce.shuffleRead).toBe(map.shuffleWritten)
  })

  it.for(['spark-max-parallelism', 'spark-min-communication'] as const)('times the stages of %s', async (engine) => {
    const plan = { job: 'syllables', mode: 'auto', chunks: null } as Plan
    const order = { plan, corpus, bytes: 1, workers: 2, size: 1, threshold: null, join: null }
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
    const encoded = async (control: RunControl) =>
      (await runJob(encodePassages, ['selva oscura', 'ermo colle'], readModel(folder!), control)).result
    expect(await encoded({ engine: spark })).toEqual(await encoded(sequential))
  })

  it('reports a file that the executors cannot read', async () => {
    const folder = folderWith({ 'gone.txt': 'selva' })
    const { sources } = await findSources([folder])
    const chunks = await Array.fromAsync(countSyllables.split({ sources, read: {} }, 1))
    rmSync(join(folder, 'gone.txt'))
    const { result } = await runJob({ ...countSyllables, split: () => chunks }, corpus, COUNTING, { engine: spark })
    expect(result.notices).toMatchObject([{ about: 'failure', source: { name: 'gone.txt' } }])
  })

  it('gives the cause of a failed job in one line', async () => {
    const run = runJob({ ...countSyllables, name: 'nothing' }, corpus, COUNTING, { engine: spark })
    await expect(run).rejects.toThrow(/^the Spark job failed: This executor has no job named nothing$/)
  })

  it('ends the job when it is cancelled', async () => {
    const stop = new AbortController()
    const long = { ...corpus, sources: Array.from({ length: 200 }, () => corpus.sources).flat() }
    const control = { engine: spark, signal: stop.signal, onProgress: () => stop.abort() }
    await expect(runJob(countSyllables, long, COUNTING, control)).rejects.toMatchObject({ name: 'AbortError' })
  })

  it('prints the same similar pairs from the command line', () => {
    const words = ['similar', SAMPLE, '--threshold', '0.15']
    const expected = terzina(words)
    expect(expected.stdout.split('\n').length).toBeGreaterThan(10)
    expect(terzina([...words, '--engine', 'spark'])).toEqual(expected)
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
    const counted = await JOBS.syllables({ engine, chunkBytes: 1 }).finally(() => clearInterval(watch))
    expect(killed).toBe(true)
    expect(engine.stages.some(({ failedTasks }) => failedTasks > 0)).toBe(true)
    expect(counted).toEqual(await JOBS.syllables(sequential))
  })
})
