import { join } from 'node:path'
import type { Benchmark } from '../benchmark.ts'
import { terzina } from '../command-line.ts'
import { COMMEDIA, ITALIAN, repeatInto } from '../corpora.ts'
import { duration, race } from '../timing.ts'

export default {
  summary: "the command line's default engine against the faster of the two",
  async *run(scratch) {
    const verse = join(scratch, 'verse.txt')
    const size = await repeatInto(verse, COMMEDIA, 8)
    for (const [name, ...words] of [
      ['scan, the Commedia', 'scan', COMMEDIA],
      [`scan, ${size.toFixed(0)} MB of verse`, 'scan', verse],
      [`syllables by word, ${size.toFixed(0)} MB`, 'syllables', verse, '--mode', 'word'],
      ['syllables, the books', 'syllables', ITALIAN],
    ]) {
      const { chosen, sequential, parallel } = await race(3, {
        chosen: () => terzina(...words),
        sequential: () => terzina(...words, '--engine', 'sequential'),
        parallel: () => terzina(...words, '--engine', 'parallel'),
      })
      const detail = `default ${duration(chosen)}, sequential ${duration(sequential)}, parallel ${duration(parallel)}`
      yield { name, value: `${(chosen / Math.min(sequential, parallel)).toFixed(2)}×`, detail }
    }
  },
} satisfies Benchmark
