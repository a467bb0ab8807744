import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'rolldown'
import { DATA_APART, dataAsText } from '../../data-as-text.ts'
import { ROOT } from '../../setup/programs.ts'
import { atMost, type Benchmark } from '../benchmark.ts'
import { against, race } from '../timing.ts'

export default {
  summary: "the loading of the lexicon, and a one-line syllabify, against Node's own start-up",
  async *run(scratch) {
    await build({
      input: join(import.meta.dirname, '..', 'load-lexicon.ts'),
      platform: 'node',
      plugins: [dataAsText()],
      output: { dir: scratch, codeSplitting: DATA_APART },
    })
    writeFileSync(join(scratch, 'package.json'), '{ "type": "module" }')
    writeFileSync(join(scratch, 'empty.js'), '')
    const node = (...words: string[]): unknown =>
      execFileSync(process.execPath, words, { input: 'mi ritrovai per una selva oscura\n' })
    const { empty, lexicon, whole } = await race(21, {
      empty: () => node(join(scratch, 'empty.js')),
      lexicon: () => node(join(scratch, 'load-lexicon.js')),
      // As it is installed: in a checkout the launcher first looks for changed sources.
      whole: () => node(join(ROOT, 'dist', 'cli', 'main.js'), 'syllabify', '-'),
    })
    yield atMost('what the lexicon adds', (lexicon - empty) / empty, '×', 1, against(lexicon - empty, empty))
    yield { name: 'the whole command', value: `${(whole / empty).toFixed(2)}×`, detail: against(whole, empty) }
  },
} satisfies Benchmark
