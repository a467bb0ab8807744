import { atLeast, type Benchmark } from '../benchmark.ts'
import { bundled } from '../bundled.ts'
import { ITALIAN, textsOf } from '../corpora.ts'
import type * as Marking from '../marking.ts'
import { hyphenate } from '../peer.ts'
import { against, race } from '../timing.ts'

export default {
  summary: 'word and rules mode against hyphen, on 20 MB and one thread',
  async *run(scratch) {
    const { mark } = await bundled<typeof Marking>(new URL('../marking.ts', import.meta.url), scratch)
    const texts = await textsOf(ITALIAN)
    const times = await race(3, {
      hyphen: () => hyphenate(texts),
      word: () => mark(texts, 'word'),
      rules: () => mark(texts, 'rules'),
    })
    for (const mode of ['word', 'rules'] as const) {
      const detail = against(times[mode], times.hyphen)
      yield atLeast(`${mode} mode, speed over hyphen's`, times.hyphen / times[mode], '×', 5, detail)
    }
  },
} satisfies Benchmark
