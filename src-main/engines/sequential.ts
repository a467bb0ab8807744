import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Engine } from './engine.ts'

/** Maps one chunk after another on the caller's thread. */
export function sequentialEngine(): Engine {
  return {
    async *map(job, options, chunks, signal) {
      for await (const chunk of chunks) {
        signal?.throwIfAborted()
        yield { partial: await job.map(chunk, options), bytes: chunk.bytes }
        // A job that never waits would keep a cancellation from being heard.
        await nextTurn()
      }
    },
    async close() {},
  }
}
