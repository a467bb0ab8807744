import type { Engine } from './engine.ts'

/**
 * Takes `large` for an input of several chunks and more than `bytes`, and `small` otherwise. It finds out by looking
 * ahead, so it also serves a stream, whose size nobody knows. That holds the chunks in memory, which `forBytes` avoids.
 */
export function engineBySize(small: Engine, large: Engine, bytes: number): Engine {
  return {
    async *map(job, options, chunks, signal) {
      const rest = chunks[Symbol.asyncIterator]()
      const seen = []
      let [seenBytes, isLarge] = [0, false]
      try {
        while (!isLarge) {
          signal?.throwIfAborted()
          const next = await rest.next()
          if (next.done) break
          seen.push(next.value)
          seenBytes += next.value.bytes
          isLarge = seen.length > 1 && seenBytes > bytes
        }
        yield* (isLarge ? large : small).map(job, options, rejoined(seen, rest), signal)
      } finally {
        await rest.return?.()
      }
    },
    forHeavyWork: large,
    forBytes: (total) => (total > bytes ? engineBySize(small, large, 0) : small),
    async close() {
      await Promise.all([small.close(), large.close()])
    },
  }
}

async function* rejoined<Item>(seen: Item[], rest: AsyncIterator<Item>): AsyncGenerator<Item> {
  while (seen.length > 0) yield seen.shift()!
  yield* { [Symbol.asyncIterator]: () => rest }
}
