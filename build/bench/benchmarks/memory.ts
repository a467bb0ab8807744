import { join } from 'node:path'
import { atMost, type Benchmark } from '../benchmark.ts'
import { terzina } from '../command-line.ts'
import { COMMEDIA, ITALIAN, repeatInto } from '../corpora.ts'
import { duration } from '../timing.ts'

export default {
  summary: "the command line's peak resident memory, with its default engine",
  async *run(scratch) {
    const [prose, verse] = [join(scratch, 'prose.txt'), join(scratch, 'verse.txt')]
    const [ofProse, ofVerse] = [await repeatInto(prose, ITALIAN, 10), await repeatInto(verse, COMMEDIA, 35)]
    for (const [command, path, input] of [
      ['syllabify', prose, `${ofProse.toFixed(0)} MB of books`],
      ['syllables', prose, `${ofProse.toFixed(0)} MB of books`],
      ['scan', verse, `${ofVerse.toFixed(0)} MB of verse`],
    ]) {
      const { peakMegabytes, milliseconds } = terzina(command, path)
      yield atMost(`${command}, peak memory`, peakMegabytes, ' MB', 300, `${input} in ${duration(milliseconds)}`)
    }
  },
} satisfies Benchmark
