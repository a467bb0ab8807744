import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { median } from '../../../src-shared/bench/summary.ts'
import { pairsAmong, passageTable } from '../../passages.ts'
import { hasModules, NO_PEERS, python } from '../../peers/python.ts'
import { sharedData } from '../../shared-data.ts'
import { atLeast, atMost, type Benchmark, type Figure } from '../benchmark.ts'
import { terzina } from '../command-line.ts'
import { against, duration } from '../timing.ts'

const ROUNDS = 3
/** Each threshold, and how many times as fast as scikit-learn we must be. */
const TARGETS = [
  [0.85, 5],
  [0.5, 5],
  [0.15, 1],
]

interface PeerTimes {
  product: number
  topN: number
  topNPairs: number
}

function* againstPeers(scratch: string): Generator<Figure> {
  const { texts } = passageTable('furioso-stanzas')
  const [input, output] = [join(scratch, 'texts.json'), join(scratch, 'pairs.json')]
  writeFileSync(input, JSON.stringify(texts))
  for (const [threshold, least] of TARGETS) {
    const rounds = Array.from({ length: ROUNDS }, () => {
      const start = performance.now()
      const found = pairsAmong(texts, threshold)
      return { found, own: performance.now() - start, ...python<PeerTimes>('pairs.py', input, `${threshold}`, output) }
    })
    const [own, product, topN] = (['own', 'product', 'topN'] as const).map((key) => median(rounds.map((r) => r[key])))
    const [{ found, topNPairs }] = rounds
    const theirs: number[][] = JSON.parse(readFileSync(output, 'utf8'))
    const gaps = theirs.map(([a, b, cosine], at) =>
      found.a[at] === a && found.b[at] === b ? Math.abs(found.cosines[at] - cosine) : Infinity,
    )
    const gap = theirs.length === found.a.length ? Math.max(...gaps) : Infinity
    yield {
      name: `${threshold}, largest gap in a cosine`,
      value: gap.toExponential(0),
      detail: `${found.a.length} pairs; scikit-learn has ${theirs.length}, sparse_dot_topn ${topNPairs}`,
      target: { text: '≤ 1e-6', met: gap <= 1e-6 },
    }
    yield atLeast(`${threshold}, against scikit-learn`, product / own, '×', least, against(own, product))
    yield {
      name: `${threshold}, against sparse_dot_topn`,
      value: `${(topN / own).toFixed(2)}×`,
      detail: against(own, topN),
    }
  }
}

export default {
  summary: "all pairs of the two Furiosos' stanzas, on one thread; and memory on every verse of the TEI corpus",
  async *run(scratch) {
    if (hasModules('sklearn', 'sparse_dot_topn')) yield* againstPeers(scratch)
    else yield { name: 'against scikit-learn', value: 'not run', detail: NO_PEERS }
    const { peakMegabytes, milliseconds } = terzina('similar', sharedData('tei'), '--unit=verse', '--threshold=0.8')
    yield atMost('verses at 0.8, peak memory', peakMegabytes, ' MB', 1000, `whole command in ${duration(milliseconds)}`)
  },
} satisfies Benchmark
