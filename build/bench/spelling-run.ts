// Our side of the spelling benchmark, in a process of its own as the peer's is: spelling-run.ts LIST DISTANCE [QUERIES].
import { readFileSync } from 'node:fs'
import { peakBytes } from '../../src-main/bench/peak-memory.ts'
import type { Reach } from '../../src-shared/analyses/spelling/delete-index.ts'
import { median } from '../../src-shared/bench/summary.ts'
import { Dictionary } from '../../src-shared/analyses/spelling/dictionary.ts'
import { parseList } from '../../src-shared/analyses/spelling/list-file.ts'

/** Times are milliseconds of CPU, and memory is the whole process's peak. */
export interface SpellingRun extends Record<Reach, number> {
  build: number
  megabytes: number
  distances: (number | null)[]
}

const ROUNDS = 15

function timed(work: () => unknown): number {
  const start = process.cpuUsage()
  work()
  const { user, system } = process.cpuUsage(start)
  return (user + system) / 1000
}

const [words, distance, rows] = process.argv.slice(2)
let dictionary!: Dictionary
const build = timed(() => {
  dictionary = new Dictionary([parseList(readFileSync(words, 'utf8'))!.counts], { distance: Number(distance) })
  return dictionary.index
})
const run: Partial<SpellingRun> = { build, megabytes: peakBytes() / 2 ** 20 }
if (rows !== undefined) {
  const queries = readFileSync(rows, 'utf8').match(/^\S+/gm)!
  run.distances = queries.map((query) => dictionary.lookUp(query, 'best').at(0)?.distance ?? null)
  for (const reach of ['all', 'closest', 'best'] as const) {
    const round = (): number => timed(() => queries.map((query) => dictionary.lookUp(query, reach)))
    run[reach] = median(Array.from({ length: reach === 'all' ? 3 : ROUNDS }, round))
  }
}
console.log(JSON.stringify(run))
