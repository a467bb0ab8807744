import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Engine } from './engine.ts'

/** Maps one chunk after another on the caller's thread. */
export function sequentialEngine(): Engine {
  return {
    async *map(job, options, chunks, signal) {
      for await (const chunk of chunks) {
        signal?.throwIfAborted()
        const start = performance.now()
        const partial = await job.map(chunk, options)
        yield { partial, bytes: chunk.bytes, milliseconds: performance.now() - start }
        // A job that never waits would keep a cancellation from being heard.
        await nextTurn()
      }
    },
    async close() {},
  }
}
