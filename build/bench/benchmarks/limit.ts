import { atMost, type Benchmark } from '../benchmark.ts'
import { bundled } from '../bundled.ts'
import { ITALIAN, textsOf } from '../corpora.ts'
import type * as Counting from '../counting.ts'
import { duration, race } from '../timing.ts'

export default {
  summary: 'counting against one pass that only classifies and hashes the bytes, on one thread',
  async *run(scratch) {
    const source = new URL('../counting.ts', import.meta.url)
    const { barePass, countSyllables, countTokens, layOut } = await bundled<typeof Counting>(source, scratch)
    const texts = await textsOf(ITALIAN)
    const [files, documents] = [texts.map((text) => Buffer.from(text)), texts.map((text) => layOut(text))]
    for (const times of [1, 10]) {
      const bytes = times * files.reduce((sum, { length }) => sum + length, 0)
      const taken = await race(5, {
        bare: () => Array.from({ length: times }, () => files.map(barePass)),
        ttr: () => countTokens(files, times),
        'word mode': () => countSyllables(documents, times),
      })
      const size = `${(bytes / 1e6).toFixed(0)} MB`
      const speed = (milliseconds: number): string => `${(bytes / 1000 / milliseconds).toFixed(0)} MB/s`
      yield { name: `${size}: the bare pass`, value: speed(taken.bare), detail: duration(taken.bare) }
      for (const job of ['ttr', 'word mode'] as const) {
        yield atMost(`${size}: ${job}, time over it`, taken[job] / taken.bare, '×', 2, speed(taken[job]))
      }
    }
  },
} satisfies Benchmark
