import { insertMarks } from '../../../src-shared/syllables/marks.ts'
import { Syllabifier } from '../../../src-shared/syllables/syllabifier.ts'
import { layOut } from '../../../src-shared/text/layout/lay-out.ts'
import { readPoem } from '../../../src-shared/verse/poem.ts'
import { atMost, type Benchmark } from '../benchmark.ts'
import { COMMEDIA, textsOf } from '../corpora.ts'
import { hyphenate } from '../peer.ts'
import { duration, race } from '../timing.ts'

export default {
  summary: 'verse mode and the full scan against hyphen, on the Commedia and one thread',
  async *run() {
    const texts = await textsOf(COMMEDIA)
    const times = await race(9, {
      hyphen: () => hyphenate(texts),
      verse() {
        const syllabifier = new Syllabifier()
        for (const text of texts) insertMarks(text, syllabifier.syllableEnds(layOut(text), 'verse'), '#')
      },
      scan() {
        const syllabifier = new Syllabifier()
        for (const text of texts) for (const section of layOut(text).sections) readPoem(syllabifier.scan(text, section))
      },
    })
    const against = (time: number): string => `${duration(time)} against ${duration(times.hyphen)}`
    yield atMost("verse mode, time over hyphen's", times.verse / times.hyphen, '×', 1, against(times.verse))
    yield atMost("full scan, time over hyphen's", times.scan / times.hyphen, '×', 2, against(times.scan))
  },
} satisfies Benchmark
