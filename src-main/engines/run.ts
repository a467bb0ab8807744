import type { Chunk, Job, Mapper, Shuffler, Sink, Splitter, StreamingJob } from '../../src-shared/analyses/job.ts'
import { restrainYoungHeap } from './young-heap.ts'
import type { Engine } from './engine.ts'

const CHUNK_BYTES = 1 << 20

/** Milliseconds. `map` is summed over the workers, so on the parallel engine it can exceed `total`. */
export interface Timings {
  split: number
  map: number
  merge: number
  finish: number
  total: number
}

export interface Progress {
  bytes: number
  chunks: number
}

export interface RunControl {
  engine: Engine
  chunkBytes?: number
  /** On abort the run rejects with the signal's reason. */
  signal?: AbortSignal
  /** What has been merged so far. */
  onProgress?(done: Progress): void
}

export async function runJob<Input, Options, C extends Chunk, Partial, Result>(
  job: Job<Input, Options, C, Partial, Result>,
  input: Input,
  options: Options,
  control: RunControl,
): Promise<{ result: Result; timings: Timings }> {
  let total = job.empty()
  let result!: Result
  const sink: Sink<Partial> = {
    merge(partial) {
      total = job.merge(total, partial)
    },
    finish() {
      result = job.finish(total, options)
    },
  }
  const timings = await drive(job, input, options, sink, control)
  return { result, timings }
}

export function streamJob<Input, Options, C extends Chunk, Partial, Target>(
  job: StreamingJob<Input, Options, C, Partial, Target>,
  input: Input,
  options: Options,
  target: Target,
  control: RunControl,
): Promise<Timings> {
  return drive(job, input, options, job.sink(target, options), control)
}

function canScatter<Options, C extends Chunk, Partial>(
  job: Mapper<Options, C, Partial>,
): job is Shuffler<Options, C, Partial> {
  return 'scatter' in job
}

async function drive<Input, Options, C extends Chunk, Partial>(
  job: Splitter<Input, C> & Mapper<Options, C, Partial>,
  input: Input,
  options: Options,
  sink: Sink<Partial>,
  { engine, chunkBytes = CHUNK_BYTES, signal, onProgress }: RunControl,
): Promise<Timings> {
  const timings: Timings = { split: 0, map: 0, merge: 0, finish: 0, total: 0 }
  const done: Progress = { bytes: 0, chunks: 0 }

  async function* split(): AsyncGenerator<C> {
    let start = performance.now()
    for await (const chunk of job.split(input, chunkBytes)) {
      timings.split += performance.now() - start
      yield chunk
      start = performance.now()
    }
    timings.split += performance.now() - start
  }

  async function timed(phase: keyof Timings, work: () => void | Promise<void>): Promise<void> {
    signal?.throwIfAborted()
    const start = performance.now()
    await work()
    timings[phase] += performance.now() - start
  }

  await timed('total', async () => {
    const shuffled = canScatter(job) ? engine.shuffle?.(job, options, split(), signal) : undefined
    for await (const { partial, bytes, milliseconds } of shuffled ?? engine.map(job, options, split(), signal)) {
      timings.map += milliseconds
      await timed('merge', () => sink.merge(partial))
      done.bytes += bytes
      done.chunks++
      restrainYoungHeap()
      onProgress?.({ ...done })
    }
    await timed('finish', () => sink.finish())
  })
  return timings
}
