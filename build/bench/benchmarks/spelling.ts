import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { hasModules, NO_PEERS, python } from '../../peers/python.ts'
import { sharedData } from '../../shared-data.ts'
import { atLeast, atMost, type Benchmark } from '../benchmark.ts'
import type { SpellingRun } from '../spelling-run.ts'

const [ENGLISH, QUERIES, ITALIAN] = ['english-29k', 'english-noisy-queries', 'italian-100k'].map((name) =>
  sharedData('spelling', `${name}.txt`),
)

function both(...words: string[]): [own: SpellingRun, peer: SpellingRun] {
  const script = join(import.meta.dirname, '..', 'spelling-run.ts')
  // Or V8 would compile and collect on other threads.
  const own = execFileSync(process.execPath, ['--single-threaded', script, ...words], { encoding: 'utf8' })
  return [JSON.parse(own), python<SpellingRun>('spelling.py', ...words)]
}

const against = (own: number, peer: number, unit: string): string =>
  `${own.toFixed(1)} ${unit} against ${peer.toFixed(1)} ${unit}`

export default {
  summary: 'look-ups and the building of an index against symspellpy, on one thread',
  async *run() {
    if (!hasModules('symspellpy', 'editdistpy')) return yield { name: 'symspellpy', value: 'skipped', detail: NO_PEERS }
    for (const distance of ['2', '3']) {
      const [own, peer] = both(ENGLISH, distance, QUERIES)
      for (const reach of ['best', 'closest', 'all'] as const) {
        yield atLeast(
          `distance ${distance}, ${reach}: speed`,
          peer[reach] / own[reach],
          '×',
          10,
          against(own[reach], peer[reach], 'ms'),
        )
      }
      const differing = own.distances.filter((best, query) => best !== peer.distances[query]).length
      yield atMost(`distance ${distance}: best distances apart`, differing, '', 0, `of ${own.distances.length} queries`)
    }
    const [own, peer] = both(ITALIAN, '3')
    yield atLeast('building the index: speed', peer.build / own.build, '×', 5, against(own.build, peer.build, 'ms'))
    yield atMost(
      'building the index: peak memory',
      own.megabytes / peer.megabytes,
      '×',
      0.5,
      against(own.megabytes, peer.megabytes, 'MB'),
    )
  },
} satisfies Benchmark
