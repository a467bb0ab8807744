import { rmSync } from 'node:fs'
import { readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Stage } from '../../../src-shared/bench/run.ts'
import { sum } from '../../../src-shared/numbers.ts'
import type { Chunk } from '../../../src-shared/analyses/job.ts'
import { Refusal, type Message } from '../../../src-shared/language/message.ts'
import type { Engine, Mapped } from '../engine.ts'
import { pack, unpack } from './frames.ts'
import { isOnThisMachine, masterOf, type SparkSettings } from './master.ts'
import { makeResultsFolder } from './results-folder.ts'
import { Session } from './session.ts'

/** A batch's chunks pass through the driver, and this keeps its memory flat. A chunk of a file is only its place. */
const BATCH_BYTES = 16 << 20

/** Results that keep their order wait for their whole batch: on disk, or else in the driver's memory. */
const CHUNKS_FOR_A_SLOT = { onDisk: 16, inMemory: 1 }
const TASKS_FOR_A_SLOT = 2

/** A cluster may grow while a job runs, so it gets this many tasks whatever its size, if there are as many chunks. */
const LEAST_CLUSTER_TASKS = 256

/** A task that is lost is done again, so none should be long. */
const TASK_BYTES = 64 << 20

interface Batch {
  blobs: Uint8Array[]
  /** Each chunk's share of the input. */
  sizes: number[]
}

/** Starts Spark when it is first given work, and keeps it until it is closed or a run is cancelled. */
export class SparkEngine implements Engine {
  readonly stages: Stage[] = []
  readonly #settings: SparkSettings
  readonly #isHere: boolean
  readonly #leastTasks: number
  #session: Session | null = null
  #started: Promise<void> | null = null
  #folder: string | null = null
  #turn: Promise<void> = Promise.resolve()
  #slots = 1
  #runs = 0
  #batches = 0
  #broadcastRun = 0

  constructor(settings: SparkSettings) {
    this.#settings = settings
    this.#isHere = isOnThisMachine(masterOf(settings))
    this.#leastTasks = /^local(\[|$)/.test(masterOf(settings)) ? 1 : LEAST_CLUSTER_TASKS
  }

  start(): Promise<void> {
    return (this.#started ??= this.#start())
  }

  /** It needs only the job's name. `onProgress` hears, in `bytes`, of results still to come. */
  map<Partial>(
    { name }: { name: string },
    options: unknown,
    chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
    signal?: AbortSignal,
    onProgress?: (bytes: number) => void,
  ): AsyncIterable<Mapped<Partial>> {
    return this.#run<Partial>(name, null, options, chunks, signal, onProgress)
  }

  readonly shuffle: NonNullable<Engine['shuffle']> = (job, options, chunks, signal) =>
    this.#run(job.name, job.empty, options, chunks, signal)

  async close(): Promise<void> {
    const session = this.#session
    this.#session = this.#started = null
    this.#broadcastRun = 0
    await session?.close()
    this.#removeFolder()
  }

  async #start(): Promise<void> {
    const { sharedFolder } = this.#settings
    const parent = sharedFolder ?? (this.#isHere ? tmpdir() : null)
    this.#folder = parent === null ? null : makeResultsFolder(parent, sharedFolder !== undefined)
    process.once('exit', this.#removeFolder)
    const session = (this.#session = new Session(this.#settings))
    await session.start()
    const { header } = await session.next()
    if (header.kind === 'ready') this.#slots = header.slots
  }

  readonly #removeFolder = (): void => {
    process.off('exit', this.#removeFolder)
    if (this.#folder !== null) rmSync(this.#folder, { recursive: true, force: true, maxRetries: 3 })
    this.#folder = null
  }

  /** A job that shuffles has an `empty` result, which carries its progress until the reducers answer. */
  async *#run<Partial>(
    job: string,
    empty: (() => Partial) | null,
    options: unknown,
    chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
    signal?: AbortSignal,
    onProgress?: (bytes: number) => void,
  ): AsyncGenerator<Mapped<Partial>> {
    signal?.throwIfAborted()
    const cancel = (): void => void this.close()
    signal?.addEventListener('abort', cancel)
    const run = ++this.#runs
    try {
      await this.start()
      let before = 0
      for await (const batch of batchesOf(chunks, () => (empty ? Infinity : this.#chunksInABatch()))) {
        signal?.throwIfAborted()
        yield* this.#runBatch({ job, run, options, empty }, batch, (bytes) => onProgress?.(before + bytes))
        before += sum(batch.sizes)
      }
    } catch (error) {
      signal?.throwIfAborted()
      throw error
    } finally {
      signal?.removeEventListener('abort', cancel)
    }
  }

  #chunksInABatch(): number {
    if (this.#folder === null) return CHUNKS_FOR_A_SLOT.inMemory * this.#slots
    return Math.max(CHUNKS_FOR_A_SLOT.onDisk * this.#slots, this.#leastTasks)
  }

  async *#runBatch<Partial>(
    { job, run, options, empty }: { job: string; run: number; options: unknown; empty: (() => Partial) | null },
    { blobs, sizes }: Batch,
    onProgress: (bytes: number) => void,
  ): AsyncGenerator<Mapped<Partial>> {
    const endTurn = await this.#takeTurn()
    let isRunning = false
    try {
      await this.start()
      const [session, folder] = [this.#session!, this.#folder]
      const total = sum(sizes)
      const wanted = Math.max(TASKS_FOR_A_SLOT * this.#slots, this.#leastTasks, Math.ceil(total / TASK_BYTES))
      const layout = { partitions: Math.min(blobs.length, wanted), shares: empty ? this.#slots : 0 }
      const { bundle, node: ownNode = process.execPath } = this.#settings
      const node = process.env.TERZINA_NODE || (this.#isHere ? ownNode : 'node')
      const fresh = this.#broadcastRun === run ? new Uint8Array(0) : pack(options)
      session.send({ job, run, batch: ++this.#batches, ...layout, node, bundle, folder }, [fresh, ...blobs])
      this.#broadcastRun = run
      isRunning = true

      let [reply, told] = [await session.next(), 0]
      for (; reply.header.kind === 'progress'; reply = await session.next()) {
        const done = Math.min(1, reply.header.share) * total
        onProgress(done)
        const bytes = Math.floor(done) - told
        if (!empty || bytes <= 0) continue
        told += bytes
        yield { partial: empty(), bytes }
      }
      isRunning = false
      endTurn()
      if (reply.header.kind === 'failed') throw new Refusal('sparkJobFailed', { cause: causeIn(reply.header.message) })
      if (reply.header.kind !== 'done') throw new Error('the Spark driver answered out of turn')
      const { files, stages, slots } = reply.header
      this.#slots = slots
      this.stages.push(...stages)
      for (const [at, file] of files.entries()) {
        const partial = unpack<Partial>(file === '' ? reply.blobs[at] : await takeFile(join(folder!, file)))
        const bytes = empty ? (at === 0 ? total - told : 0) : sizes[at]
        yield { partial, bytes }
      }
    } finally {
      // Nobody is waiting for this batch any more, and its replies would be taken for the next one's.
      if (isRunning) await this.close()
      endTurn()
    }
  }

  /** The driver runs one batch at a time. Gives the function that lets the next one go. */
  async #takeTurn(): Promise<() => void> {
    const before = this.#turn
    let end!: () => void
    this.#turn = new Promise((done) => (end = done))
    await before
    return end
  }
}

async function* batchesOf(chunks: AsyncIterable<Chunk> | Iterable<Chunk>, most: () => number): AsyncGenerator<Batch> {
  let batch: Batch = { blobs: [], sizes: [] }
  let packed = 0
  for await (const chunk of chunks) {
    const blob = pack(chunk)
    batch.blobs.push(blob)
    batch.sizes.push(chunk.bytes)
    packed += blob.length
    if (packed < BATCH_BYTES && batch.blobs.length < most()) continue
    yield batch
    batch = { blobs: [], sizes: [] }
    packed = 0
  }
  if (batch.blobs.length > 0) yield batch
}

async function takeFile(path: string): Promise<Uint8Array> {
  const bytes = await readFile(path)
  await rm(path)
  return bytes
}

/** An executor's failure is a message in JSON. Any other is in Spark's own words. */
function causeIn(report: string): Message | string {
  try {
    return report.startsWith('{"code":') ? JSON.parse(report) : report
  } catch {
    return report
  }
}
