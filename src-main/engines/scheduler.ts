import type { Chunk, Mapper, Reducer } from '../../src-shared/analyses/job.ts'
import type { Engine, Mapped } from './engine.ts'
import { restrainYoungHeap } from './young-heap.ts'

/** How far a stretch of work has come. With no `title` it is the reading of texts, and counts their bytes. */
export interface Progress {
  title?: string
  done: number
  total: number | null
}

type Chunks<C> = Iterable<C> | AsyncIterable<C>
type Stretch = Omit<Progress, 'done'> & { isHeavy?: boolean }

export interface Scheduling {
  engine: Engine
  /** On abort the work rejects with the signal's reason. */
  signal?: AbortSignal
  onProgress?(progress: Progress): void
}

/** Hands jobs to an engine, and tells how far they have come and where the time went. */
export class Scheduler {
  /** In milliseconds. `ended` is when the last result was taken. */
  readonly timings = { split: 0, merge: 0, ended: 0 }
  readonly #scheduling: Scheduling

  constructor(scheduling: Scheduling) {
    this.#scheduling = scheduling
  }

  map<Options, C extends Chunk, Partial>(
    job: Mapper<Options, C, Partial>,
    options: Options,
    chunks: Chunks<C>,
    stretch: Stretch,
  ): AsyncGenerator<Partial> {
    const { engine, signal } = this.#scheduling
    return this.#follow(engineFor(stretch, engine).map(job, options, this.#timed(chunks), signal), stretch)
  }

  async reduce<Options, C extends Chunk, Partial>(
    job: Reducer<Options, C, Partial>,
    options: Options,
    chunks: Chunks<C>,
    stretch: Stretch,
  ): Promise<Partial> {
    const { engine, signal } = this.#scheduling
    const shares = job.scatter && engine.shuffle?.(job, options, this.#timed(chunks), signal)
    let total = job.empty()
    for await (const partial of shares ? this.#follow(shares, stretch) : this.map(job, options, chunks, stretch)) {
      total = job.merge(total, partial)
    }
    return total
  }

  async *#timed<C>(chunks: Chunks<C>): AsyncGenerator<C> {
    let start = performance.now()
    for await (const chunk of chunks) {
      this.timings.split += performance.now() - start
      restrainYoungHeap()
      yield chunk
      start = performance.now()
    }
  }

  async *#follow<Partial>(results: AsyncIterable<Mapped<Partial>>, { title, total }: Stretch): AsyncGenerator<Partial> {
    const { signal, onProgress } = this.#scheduling
    let done = 0
    onProgress?.({ title, done, total })
    for await (const { partial, bytes } of results) {
      signal?.throwIfAborted()
      const start = performance.now()
      yield partial
      this.timings.merge += performance.now() - start
      restrainYoungHeap()
      onProgress?.({ title, done: (done += bytes), total })
    }
    signal?.throwIfAborted()
    this.timings.ended = performance.now()
  }
}

function engineFor({ isHeavy, title, total }: Stretch, engine: Engine): Engine {
  if (isHeavy) return engine.forHeavyWork ?? engine
  return title === undefined && total !== null && engine.forBytes ? engine.forBytes(total) : engine
}
