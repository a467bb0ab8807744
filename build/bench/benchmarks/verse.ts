import { atMost, type Benchmark, type Figure } from '../benchmark.ts'
import { bundled } from '../bundled.ts'
import { COMMEDIA, textsOf } from '../corpora.ts'
import type * as Marking from '../marking.ts'
import { hyphenate } from '../peer.ts'
import { against, race } from '../timing.ts'

export default {
  summary: 'verse mode and the full scan against hyphen, on the Commedia and one thread',
  async *run(scratch) {
    const { mark, scan } = await bundled<typeof Marking>(new URL('../marking.ts', import.meta.url), scratch)
    const texts = await textsOf(COMMEDIA)
    const times = await race(9, {
      hyphen: () => hyphenate(texts),
      verse: () => mark(texts, 'verse'),
      scan: () => scan(texts),
    })
    const overHyphen = (name: string, time: number, most: number): Figure =>
      atMost(`${name}, time over hyphen's`, time / times.hyphen, '×', most, against(time, times.hyphen))
    yield overHyphen('verse mode', times.verse, 1)
    yield overHyphen('full scan', times.scan, 2)
  },
} satisfies Benchmark
