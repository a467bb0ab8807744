import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'rolldown'
import { hasModules, NO_PEERS, python } from '../../peers/python.ts'
import { sharedData } from '../../shared-data.ts'
import { atLeast, atMost, type Benchmark } from '../benchmark.ts'
import type { SpellingRun } from '../spelling-run.ts'

const [ENGLISH, QUERIES, ITALIAN] = ['english-29k', 'english-noisy-queries', 'italian-100k'].map((name) =>
  sharedData('spelling', `${name}.txt`),
)

function both(script: string, ...words: string[]): [own: SpellingRun, peer: SpellingRun] {
  // Or V8 would compile and collect on other threads.
  const own = execFileSync(process.execPath, ['--single-threaded', script, ...words], { encoding: 'utf8' })
  return [JSON.parse(own), python<SpellingRun>('spelling.py', ...words)]
}

const against = (own: number, peer: number, unit: string): string =>
  `${own.toFixed(1)} ${unit} against ${peer.toFixed(1)} ${unit}`

export default {
  summary: 'look-ups and the building of an index against symspellpy, on one thread',
  async *run(scratch) {
    if (!hasModules('symspellpy', 'editdistpy')) return yield { name: 'symspellpy', value: 'skipped', detail: NO_PEERS }
    // Bundled as the command line is, since stripping types would put a compiler into the process's memory.
    const script = join(scratch, 'spelling-run.mjs')
    await build({
      input: join(import.meta.dirname, '..', 'spelling-run.ts'),
      platform: 'node',
      output: { file: script },
    })
    for (const distance of ['2', '3']) {
      const [own, peer] = both(script, ENGLISH, distance, QUERIES)
      for (const reach of ['best', 'closest', 'all'] as const) {
        const detail = against(own[reach], peer[reach], 'ms')
        yield atLeast(`distance ${distance}, ${reach}: speed`, peer[reach] / own[reach], '×', 10, detail)
      }
      const differing = own.distances.filter((best, query) => best !== peer.distances[query]).length
      yield atMost(`distance ${distance}: best distances apart`, differing, '', 0, `of ${own.distances.length} queries`)
    }
    const [own, peer] = both(script, ITALIAN, '3')
    yield atLeast('building the index: speed', peer.build / own.build, '×', 5, against(own.build, peer.build, 'ms'))
    // Node and Python start from different sizes, which are no part of an index.
    writeFileSync(join(scratch, 'one-word.txt'), 'di 1\n')
    const [ownIdle, peerIdle] = both(script, join(scratch, 'one-word.txt'), '3')
    const [ownAdded, peerAdded] = [own.megabytes - ownIdle.megabytes, peer.megabytes - peerIdle.megabytes]
    yield atMost('building the index: memory added', ownAdded / peerAdded, '×', 0.5, against(ownAdded, peerAdded, 'MB'))
    const value = `${(own.megabytes / peer.megabytes).toFixed(2)}×`
    yield { name: '  with the runtime itself', value, detail: against(own.megabytes, peer.megabytes, 'MB') }
  },
} satisfies Benchmark
