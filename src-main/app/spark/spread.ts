// A worker's side of Spark.
import { on } from 'node:events'
import type { Strategy } from '../../../src-shared/contract/engine-choices.ts'
import type { Mapped } from '../../engines/engine.ts'
import type { Chunk, Mapper } from '../../../src-shared/analyses/job.ts'
import { Refusal } from '../../../src-shared/language/message.ts'
import type { Batch, BatchReply } from './messages.ts'

export interface SparkLink {
  port: Electron.MessagePortMain
  strategy: Strategy
  /** Moves the task's progress bar. */
  progress(share: number): void
}

export type Spread<C, Partial> = Mapped<Partial> & { chunk: C }

/** A batch and its results are held in memory, and this bounds it. */
const CHUNKS_IN_A_BATCH = 64

/** A worker runs one task at a time. */
let link: (SparkLink & { isClosed: boolean }) | null = null

export function linkToSpark(offered: SparkLink): void {
  const linked = { ...offered, isClosed: false }
  link = linked
  offered.port.once('close', () => (linked.isClosed = true))
  offered.port.start()
}

export function unlinkFromSpark(): void {
  link?.port.close()
  link = null
}

/** Null unless Spark is the chosen engine. */
export function sparkStrategy(): Strategy | null {
  return link?.strategy ?? null
}

/** Maps the chunks in order: on Spark if that is chosen, and otherwise here. Their `bytes` add up to `total`. */
export async function* spread<Options, C extends Chunk, Partial>(
  job: Mapper<Options, C, Partial>,
  options: Options,
  chunks: AsyncIterable<C> | Iterable<C>,
  total: number,
): AsyncGenerator<Spread<C, Partial>> {
  const batch: C[] = []
  let done = 0

  async function* flush(): AsyncGenerator<Spread<C, Partial>> {
    const [sent, before] = [batch.splice(0), done]
    // Stepwise work spans several tasks, and each may find another engine chosen.
    const replies = link && ask({ job: job.name, options, chunks: sent }, (bytes) => (before + bytes) / total)
    for (const [at, chunk] of sent.entries()) {
      done += chunk.bytes
      const start = performance.now()
      const mapped = replies
        ? ((await replies)[at] as Mapped<Partial>)
        : { partial: await job.map(chunk, options), bytes: chunk.bytes, milliseconds: performance.now() - start }
      yield { ...mapped, chunk }
    }
  }

  for await (const chunk of chunks) {
    if (batch.push(chunk) === CHUNKS_IN_A_BATCH || !link) yield* flush()
  }
  if (batch.length > 0) yield* flush()
}

/** Waits for the whole batch, since the port lasts no longer than the task. */
async function ask(batch: Batch, shareAt: (bytes: number) => number): Promise<Mapped<unknown>[]> {
  const { port, progress, isClosed } = link!
  const results: Mapped<unknown>[] = []
  if (!isClosed) {
    port.postMessage(batch)
    for await (const [{ data }] of on(port, 'message', { close: ['close'] })) {
      const reply = data as BatchReply
      if (reply.kind === 'failed') throw new Refusal(reply.message)
      if (reply.kind === 'progress') progress(shareAt(reply.bytes))
      else if (results.push(reply.mapped) === batch.chunks.length) return results
    }
  }
  throw new Refusal('sparkGone')
}
