import { setMaxListeners } from 'node:events'
import type { Chunk, Mapper } from '../../src-shared/analyses/job.ts'
import { Refusal } from '../../src-shared/language/message.ts'
import type { Engine, Mapped } from './engine.ts'
import { WorkerPool, type Outcome } from './pool.ts'
import type { StartWorker } from './worker.ts'

/** Chunks in flight beyond one a worker. They keep a slow chunk from idling the others, and each holds its result. */
const SPARE_CHUNKS_A_WORKER = 0.5

interface Flight<C> {
  chunk: C
  outcome: Promise<Outcome>
}

export function parallelEngine(startWorker: StartWorker, workers: number): Engine {
  const pool = new WorkerPool(startWorker, workers)

  async function* map<Options, C extends Chunk, Partial>(
    job: Mapper<Options, C, Partial>,
    options: Options,
    chunks: AsyncIterable<C>,
    signal?: AbortSignal,
  ): AsyncGenerator<Mapped<Partial>> {
    const ended = new AbortController()
    const stop = signal ? AbortSignal.any([signal, ended.signal]) : ended.signal
    setMaxListeners(0, stop)
    const flights: Flight<C>[] = []

    async function land(): Promise<Mapped<Partial>> {
      const { chunk, outcome } = flights.shift()!
      const landed = await outcome
      stop.throwIfAborted()
      switch (landed.kind) {
        case 'mapped':
          return { partial: landed.partial as Partial, bytes: chunk.bytes }
        case 'lost':
          if (!job.lost) throw new Refusal('chunkLost', { cause: landed.cause })
          return { partial: job.lost(chunk, landed.cause, options), bytes: chunk.bytes }
        case 'failed':
          throw new Refusal(landed.message, { cause: landed.stack })
        case 'cancelled':
          throw new DOMException('The engine was closed', 'AbortError')
      }
    }

    try {
      for await (const chunk of chunks) {
        stop.throwIfAborted()
        flights.push({ chunk, outcome: pool.submit({ job: job.name, options, chunk }, stop) })
        if (flights.length >= workers * (1 + SPARE_CHUNKS_A_WORKER)) yield await land()
      }
      while (flights.length > 0) yield await land()
    } finally {
      ended.abort()
    }
  }

  return { map, close: () => pool.close() }
}
