import { join } from 'node:path'
import { atLeast, atMost, type Benchmark } from '../benchmark.ts'
import { terzina } from '../command-line.ts'
import { ITALIAN, repeatInto } from '../corpora.ts'
import { against, duration, race } from '../timing.ts'

export default {
  summary: 'the command line with two workers against one, and on 200 MB against 20 MB',
  async *run(scratch) {
    const [small, large] = [join(scratch, 'small.txt'), join(scratch, 'large.txt')]
    const sizes = [await repeatInto(small, ITALIAN, 1), await repeatInto(large, ITALIAN, 10)]
    const count = (path: string, workers: number) => (): unknown =>
      terzina('syllables', path, '--engine', 'parallel', '--workers', String(workers))
    const times = await race(3, { small: count(small, 1), one: count(large, 1), two: count(large, 2) })
    const [few, many] = sizes.map((size) => `${size.toFixed(0)} MB`)
    const workers = `${against(times.two, times.one)}, on ${many}`
    yield atLeast("two workers, speed over one's", times.one / times.two, '×', 1.6, workers)
    const growth = `${duration(times.one)} for ${many} against ${duration(times.small)} for ${few}`
    yield atMost('ten times the input, time', times.one / times.small, '×', 11, growth)
  },
} satisfies Benchmark
