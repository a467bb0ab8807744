import { hashTfidf } from '../../../src-shared/analyses/clustering/features.ts'
import { better, USUAL_RESTARTS, type Partition } from '../../../src-shared/analyses/clustering/k-means.ts'
import { portray, type Portrait } from '../../../src-shared/analyses/clustering/portraits.ts'
import { project } from '../../../src-shared/analyses/clustering/projection.ts'
import { scoreClusters } from '../../../src-shared/analyses/clustering/scores.ts'
import type { Clustering, ClusterSummary, Stage } from '../../../src-shared/contract/clusters.ts'
import type { Request, Response } from '../../../src-shared/contract/contract.ts'
import { makeIdsDistinct, type TextPassage } from '../../../src-shared/analyses/similarity/passages.ts'
import { fitTfidf } from '../../../src-shared/analyses/similarity/tfidf.ts'
import { fromDense, type Vectors } from '../../../src-shared/analyses/similarity/vectors.ts'
import { readModel } from '../../encoder/model-folder.ts'
import { csvTable } from '../../../src-shared/table/csv.ts'
import { cluster as clusterJob } from '../../jobs/cluster.ts'
import type { Library } from '../../library/client.ts'
import { spread } from '../spark/spread.ts'
import { encodeAndKeep, keptVectors } from '../stored/encoded.ts'
import { passagesOf, shown, thinned } from '../stored/passages.ts'
import { remembered } from '../stored/remembered.ts'
import { Stepwise, type Steps } from '../stored/stepwise.ts'

const MAP_POINTS = 4000
const INCIPIT_CHARACTERS = 200

interface Clustered extends Pick<ClusterSummary, 'dimensions' | 'cut' | 'timings'> {
  passages: TextPassage[]
  clusters: Int32Array
  portraits: Portrait[]
  axes: [Float64Array, Float64Array]
}

/** Two are shown side by side. */
const runs = new Stepwise<Clustered>(2)

const readOnce = remembered(1, async (library, { scope, unit }: Pick<Clustering, 'scope' | 'unit'>) => {
  const start = performance.now()
  const passages = await passagesOf(library, scope, unit)
  makeIdsDistinct(passages)
  return { passages, milliseconds: performance.now() - start }
})

export async function unencodedRows(library: Library, clustering: Clustering): Promise<number[]> {
  const { scope, unit, model } = clustering
  if (runs.isDone(await keyOf(library, clustering))) return []
  const kept = await keptVectors(library, readModel(model!), (await readOnce(library, { scope, unit })).passages)
  return [...kept.keys()].filter((row) => kept[row] === null)
}

export async function encodeRows(
  library: Library,
  { clustering: { scope, unit, model }, rows }: { clustering: Clustering; rows: number[] },
): Promise<void> {
  const { passages } = await readOnce(library, { scope, unit })
  const wanted = rows.flatMap((row) => passages[row] ?? [])
  await encodeAndKeep(library, readModel(model!), wanted)
}

export async function advanceClustering(library: Library, clustering: Clustering): Promise<number | null> {
  return runs.advance(await keyOf(library, clustering), () => cluster(library, clustering))
}

export async function clusterSummary(
  library: Library,
  { clustering }: Request<'clusters:summary'>,
): Promise<ClusterSummary> {
  const { passages, clusters, portraits, axes, ...facts } = await clustered(library, clustering)
  const labels = passages.map((passage) => passage[clustering.labelBy])
  return {
    ...facts,
    passages: passages.length,
    scores: scoreClusters(labels, clusters),
    clusters: portraits.map(({ words, members }, index) => {
      const central = shown(passages[members[0]], INCIPIT_CHARACTERS)
      return { cluster: index + 1, size: members.length, words, central }
    }),
    map: thinned([...passages.keys()], MAP_POINTS).map((row) => {
      const [x, y] = axes.map((axis) => axis[row])
      return { row, id: passages[row].id, label: labels[row], cluster: clusters[row] + 1, x, y }
    }),
  }
}

export async function clusterMembers(
  library: Library,
  { clustering, cluster, label, row: only, offset, limit }: Request<'clusters:members'>,
): Promise<Response<'clusters:members'>> {
  const { passages, portraits } = await clustered(library, clustering)
  const members = (portraits[cluster - 1]?.members ?? []).filter(
    (row) => (label === null || passages[row][clustering.labelBy] === label) && (only === null || row === only),
  )
  return { rows: members.slice(offset, offset + limit).map((row) => shown(passages[row])), total: members.length }
}

export async function exportClusters(
  library: Library,
  { clustering, excel }: Request<'clusters:export'>,
): Promise<string> {
  const { passages, clusters } = await clustered(library, clustering)
  const rows = passages.map((passage, row) => {
    return { id: passage.id, label: passage[clustering.labelBy], cluster: clusters[row] + 1 }
  })
  return csvTable(['id', 'label', 'cluster'], rows, { excel })
}

async function clustered(library: Library, clustering: Clustering): Promise<Clustered> {
  return runs.finish(await keyOf(library, clustering), () => cluster(library, clustering))
}

/** The labels play no part in the clustering. */
async function keyOf(library: Library, { labelBy, ...clustering }: Clustering): Promise<string> {
  const model = clustering.features === 'encoder' && readModel(clustering.model!).fingerprint
  return JSON.stringify([clustering, model, await library.revisionOf(clustering.scope)])
}

async function* cluster(library: Library, clustering: Clustering): Steps<Clustered> {
  const { scope, unit, ngrams, features, k, seed } = clustering
  const { passages, milliseconds } = await readOnce(library, { scope, unit })
  const times = new Map<Stage, number>([['reading', milliseconds]])
  function timed<Result>(stage: Stage, work: () => Result): Result {
    const start = performance.now()
    const result = work()
    times.set(stage, (times.get(stage) ?? 0) + performance.now() - start)
    return result
  }
  const texts = passages.map(({ text }) => text)
  if (k > passages.length) {
    const axes: Clustered['axes'] = [new Float64Array(texts.length), new Float64Array(texts.length)]
    return { passages, clusters: new Int32Array(texts.length), portraits: [], axes, dimensions: 0, cut: 0, timings: [] }
  }

  const weights = features === 'encoder' ? null : timed('weighing', () => fitTfidf(texts, ngrams))
  let vectors: Vectors
  let cut = 0
  if (weights) {
    const { dimensions } = clustering
    vectors = features === 'hashed' ? timed('hashing', () => hashTfidf(weights, dimensions)) : weights.vectors
  } else {
    const kept = (await keptVectors(library, readModel(clustering.model!), passages)).filter((one) => one !== null)
    if (kept.length < passages.length) throw new Error('The texts changed while they were being encoded. Try again.')
    const spent = kept.reduce((sum, one) => sum + one.milliseconds, 0)
    times.set('encoding', spent)
    cut = kept.filter(({ isCut }) => isCut).length
    vectors = fromDense(kept.map(({ vector }) => vector))
  }

  let best: Partition | null = null
  yield 0
  const restarts = clusterJob.split(USUAL_RESTARTS, 0)
  for await (const run of spread(clusterJob, { vectors, k, seed }, restarts, USUAL_RESTARTS + 1)) {
    best = better(best, run.partial)
    times.set('clustering', (times.get('clustering') ?? 0) + run.milliseconds)
    yield (run.chunk.restart + 1) / (USUAL_RESTARTS + 1)
  }
  const { clusters } = best!
  const portraits = timed('describing', () => portray(clusters, vectors, (!ngrams && weights) || fitTfidf(texts)))
  const axes = timed('mapping', () => project(vectors))
  const timings = [...times].map(([stage, milliseconds]) => ({ stage, milliseconds }))
  return { passages, clusters, portraits, axes, dimensions: vectors.dimensions, cut, timings }
}
