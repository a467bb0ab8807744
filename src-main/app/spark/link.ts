// A worker's side of Spark.
import { on } from 'node:events'
import { Refusal } from '../../../src-shared/language/message.ts'
import type { Engine, Mapped } from '../../engines/engine.ts'
import type { Batch, BatchReply } from './messages.ts'

/** A batch and its results are held in memory, and this bounds it. */
const CHUNKS_IN_A_BATCH = 64

/** Sends chunks to the process that holds Spark. `onAhead` hears, in their `bytes`, of results that are still to come. */
export function linkedEngine(port: Electron.MessagePortMain, onAhead: (bytes: number) => void): Engine {
  let isClosed = false
  port.once('close', () => (isClosed = true))
  port.start()

  async function ask<Partial>(batch: Batch): Promise<Mapped<Partial>[]> {
    const results: Mapped<Partial>[] = []
    if (!isClosed) {
      port.postMessage(batch)
      for await (const [{ data }] of on(port, 'message', { close: ['close'] })) {
        const reply = data as BatchReply
        if (reply.kind === 'failed') throw new Refusal(reply.message)
        if (reply.kind === 'progress') onAhead(reply.bytes)
        else if (results.push(reply.mapped as Mapped<Partial>) === batch.chunks.length) return results
      }
    }
    throw new Refusal('sparkGone')
  }

  return {
    async *map({ name: job }, options, all) {
      const chunks: Batch['chunks'] = []
      for await (const chunk of all) {
        if (chunks.push(chunk) === CHUNKS_IN_A_BATCH)
          yield* await ask<never>({ job, options, chunks: chunks.splice(0) })
      }
      if (chunks.length > 0) yield* await ask<never>({ job, options, chunks })
    },
    close: async () => port.close(),
  }
}
