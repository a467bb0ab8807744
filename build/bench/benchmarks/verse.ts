import { atMost, type Benchmark } from '../benchmark.ts'
import { bundled } from '../bundled.ts'
import { COMMEDIA, textsOf } from '../corpora.ts'
import type * as Marking from '../marking.ts'
import { hyphenate } from '../peer.ts'
import { duration, race } from '../timing.ts'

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
    const against = (time: number): string => `${duration(time)} against ${duration(times.hyphen)}`
    yield atMost("verse mode, time over hyphen's", times.verse / times.hyphen, '×', 1, against(times.verse))
    yield atMost("full scan, time over hyphen's", times.scan / times.hyphen, '×', 2, against(times.scan))
  },
} satisfies Benchmark
