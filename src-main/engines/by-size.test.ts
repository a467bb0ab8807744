import { expect, test } from 'vitest'
import { engineBySize } from './by-size.ts'
import { Scheduler } from './scheduler.ts'

const named = (name) => ({
  async *map(_job, _options, chunks) {
    for await (const { bytes } of chunks) yield { partial: name, bytes }
  },
  async close() {},
})

test.each([
  { sizes: [10, 10, 10, 10], total: 40, engine: 'small', read: 1 },
  { sizes: [10, 10, 10, 10, 10, 10, 10], total: 70, engine: 'large', read: 2 },
  { sizes: [70], total: 70, engine: 'small', read: 1 },
  { sizes: [10, 10, 10, 10], total: null, engine: 'small', read: 4 },
  { sizes: [10, 10, 10, 10, 10, 10, 10], total: null, engine: 'large', read: 6 },
])(
  'gives $sizes, of total $total, to the $engine engine after reading $read',
  async ({ sizes, total, ...expected }) => {
    let read = 0
    function* chunks() {
      for (const bytes of sizes) {
        read++
        yield { bytes }
      }
    }
    const scheduler = new Scheduler({ engine: engineBySize(named('small'), named('large'), 50) })
    const results = []
    for await (const engine of scheduler.map({ name: 'job' }, null, chunks(), { total })) results.push({ engine, read })
    expect(results[0]).toEqual(expected)
    expect(results).toHaveLength(sizes.length)
  },
)
