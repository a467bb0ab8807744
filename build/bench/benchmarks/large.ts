import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { startCluster } from '../../../e2e/spark-cluster.ts'
import { watchTreeMemory } from '../../../src-main/bench/tree-memory.ts'
import { atMost, type Benchmark } from '../benchmark.ts'
import { TERZINA, terzina } from '../command-line.ts'
import { ITALIAN, repeatInto } from '../corpora.ts'
import { duration } from '../timing.ts'

/** On a cluster the executors are the workers' children, so what descends from the command is the driver alone. */
async function driverMegabytes(...words: string[]): Promise<number> {
  const child = spawn(process.execPath, [TERZINA, ...words], { stdio: ['ignore', 'ignore', 'inherit'] })
  const peak = watchTreeMemory(child.pid!)
  const [status] = await once(child, 'exit')
  if (status !== 0) throw new Error(`terzina ${words.join(' ')} failed.`)
  return peak() / 1e6
}

export default {
  summary: 'memory on 2 GB of books: the parallel engine, and the driver of a Spark cluster on this machine',
  async *run(scratch) {
    const [small, large] = [join(scratch, 'small'), join(scratch, 'large')]
    await repeatInto(join(small, 'italian', 'books.txt'), ITALIAN, 10)
    await repeatInto(join(large, 'italian', 'books.txt'), ITALIAN, 100)
    const stops: (() => Promise<void>)[] = []
    const [local, onSpark] = [join(scratch, 'parallel.csv'), join(scratch, 'spark.csv')]
    try {
      const { master } = await startCluster(scratch, 2, (stop) => stops.push(stop))
      for (const command of ['syllables', 'ttr']) {
        const { peakMegabytes, milliseconds } = terzina(command, large, '--engine', 'parallel', '--output', local)
        yield atMost(`${command}, parallel`, peakMegabytes, ' MB', 500, `in ${duration(milliseconds)}`)

        const flags = ['--quiet', '--engine', 'spark', '--master', master, '--output', onSpark]
        const [few, many] = [
          await driverMegabytes(command, small, ...flags),
          await driverMegabytes(command, large, ...flags),
        ]
        if (!readFileSync(local).equals(readFileSync(onSpark))) throw new Error('The two results differ.')
        const detail = `${many.toFixed(0)} MB against ${few.toFixed(0)} MB for a tenth of the text`
        yield atMost(`${command}, growth of the driver`, many / few, '×', 1.2, detail)
      }
    } finally {
      await Promise.all(stops.map((stop) => stop()))
    }
  },
} satisfies Benchmark
