import { insertMarks } from '../../../src-shared/syllables/marks.ts'
import { Syllabifier } from '../../../src-shared/syllables/syllabifier.ts'
import { atLeast, type Benchmark } from '../benchmark.ts'
import { ITALIAN, textsOf } from '../corpora.ts'
import { hyphenate } from '../peer.ts'
import { duration, race } from '../timing.ts'

export default {
  summary: 'word and rules mode against hyphen, on 20 MB and one thread',
  async *run() {
    const texts = await textsOf(ITALIAN)
    const mark = (mode: 'word' | 'rules') => (): void => {
      const syllabifier = new Syllabifier()
      for (const text of texts) insertMarks(text, syllabifier.syllableEnds({ text, sections: [] }, mode), '#')
    }
    const times = await race(3, { hyphen: () => hyphenate(texts), word: mark('word'), rules: mark('rules') })
    for (const mode of ['word', 'rules'] as const) {
      const detail = `${duration(times[mode])} against ${duration(times.hyphen)}`
      yield atLeast(`${mode} mode, speed over hyphen's`, times.hyphen / times[mode], '×', 5, detail)
    }
  },
} satisfies Benchmark
