import type { Chunk, Mapper } from '../../src-shared/analyses/job.ts'
import type { Engine, Mapped } from './engine.ts'

/**
 * Takes `large` for an input of several chunks and more than `bytes`, and `small` otherwise. It finds out by looking
 * ahead, so it also serves a stream, whose size nobody knows.
 */
export function engineBySize(small: Engine, large: Engine, bytes: number): Engine {
  async function* map<Options, C extends Chunk, Partial>(
    job: Mapper<Options, C, Partial>,
    options: Options,
    chunks: AsyncIterable<C>,
    signal?: AbortSignal,
  ): AsyncGenerator<Mapped<Partial>> {
    const rest = chunks[Symbol.asyncIterator]()
    const seen: C[] = []
    let [seenBytes, isLarge] = [0, false]

    async function* all(): AsyncGenerator<C> {
      while (seen.length > 0) yield seen.shift()!
      yield* { [Symbol.asyncIterator]: () => rest }
    }

    try {
      while (!isLarge) {
        signal?.throwIfAborted()
        const next = await rest.next()
        if (next.done) break
        seen.push(next.value)
        seenBytes += next.value.bytes
        isLarge = seen.length > 1 && seenBytes > bytes
      }
      yield* (isLarge ? large : small).map(job, options, all(), signal)
    } finally {
      await rest.return?.()
    }
  }

  return {
    map,
    forHeavyWork: large,
    async close() {
      await Promise.all([small.close(), large.close()])
    },
  }
}
