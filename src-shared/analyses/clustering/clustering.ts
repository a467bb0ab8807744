import { message } from '../../language/message.ts'
import { WrongUse } from '../../language/message.ts'
import type { Chunk, Reducer } from '../job.ts'
import type { Run } from '../run.ts'
import { lackOfPassages, readPassages } from '../similarity/layers.ts'
import { weighedText, withDistinctIds, type TextPassage } from '../similarity/passages.ts'
import { fitTfidf } from '../similarity/tfidf.ts'
import { fromDense, type Vectors } from '../similarity/vectors.ts'
import { hashTfidf } from './features.ts'
import { better, kMeans, type Partition } from './k-means.ts'
import type { Wanted } from './parameters.ts'
import { portray, type Portrait } from './portraits.ts'
import { project } from './projection.ts'

type Stage = 'reading' | 'weighing' | 'hashing' | 'encoding' | 'clustering' | 'describing' | 'mapping'

export interface Clustering extends Partition {
  passages: TextPassage[]
  dimensions: number
  /** How many passages were longer than the encoder reads. */
  cut: number
  /** For the encoder, the time that its vectors took when they were made. */
  timings: { stage: Stage; milliseconds: number }[]
  /** These two are worked out when they are first asked for. */
  portraits(): Promise<Portrait[]>
  axes(): Promise<Float64Array[]>
}

type Problem = { vectors: Vectors; k: number; seed: number }

export const restartKMeans: Reducer<Problem, Chunk & { restart: number }, Partition | null> = {
  name: 'cluster',
  map: ({ restart }, { vectors, k, seed }) => kMeans(vectors, k, seed, restart),
  empty: () => null,
  merge: better,
}

/** The labels play no part in it. The last two are kept, since two are shown side by side. */
export async function cluster(run: Run, wanted: Wanted): Promise<Clustering> {
  const { unit, ngrams, countBy, features, dimensions, k, seed, restarts } = wanted
  const timings: Clustering['timings'] = []
  async function timed<Result>(stage: Stage, work: () => Result | Promise<Result>, spent?: number): Promise<Result> {
    const [start, result] = [performance.now(), await work()]
    const milliseconds = Math.round(spent ?? performance.now() - start)
    timings.push({ stage, milliseconds })
    if (wanted.timings && stage !== 'describing') run.tell(message('stageTime', { stage, milliseconds }), true)
    return result
  }
  function once<Result>(stage: Stage, work: () => Result, result?: Promise<Result>): () => Promise<Result> {
    return () => (result ??= timed(stage, work))
  }

  const read = async (): Promise<TextPassage[]> => withDistinctIds((await readPassages(run, unit, countBy)).passages)
  const passages = await timed('reading', () => run.keep('passages', [unit, countBy], read, 1))
  if (passages.length === 0) throw await lackOfPassages(run, unit)
  if (k > passages.length) throw new WrongUse('tooFewPassages', { k, count: passages.length })
  const encoder = features === 'encoder' ? await wanted.model.open() : null

  const key = [unit, ngrams, countBy, features, dimensions, encoder?.fingerprint, k, seed, restarts]
  return run.keep('clusters', key, async () => {
    const texts = passages.map(weighedText)
    const weights = encoder ? null : await timed('weighing', () => fitTfidf(texts, ngrams))
    const encoded = (await encoder?.encode(run, passages)) ?? []
    const spent = encoded.reduce((sum, one) => sum + one.milliseconds, 0)
    const cut = encoded.filter(({ isCut }) => isCut).length
    if (cut > 0) run.warn(message('passagesCut', { tokens: encoder!.mostTokens, cut }))
    const dense = (): Vectors => fromDense(encoded.map(({ vector }) => vector))
    let vectors = weights?.vectors ?? (await timed('encoding', dense, spent))
    if (features === 'hashed') vectors = await timed('hashing', () => hashTfidf(weights!, dimensions ?? undefined))

    const chunks = Array.from({ length: restarts }, (_, restart) => ({ restart, bytes: 1 }))
    const stage = { title: 'Clustering', total: restarts }
    const best = (await timed('clustering', () => run.reduce(restartKMeans, { vectors, k, seed }, chunks, stage)))!
    const found = new Set(best.clusters).size
    if (found < k) run.warn(message('passagesAlike', { k, found }))
    const portraits = once('describing', () => portray(best.clusters, vectors, (!ngrams && weights) || fitTfidf(texts)))
    const axes = once('mapping', () => project(vectors))
    return { ...best, passages, dimensions: vectors.dimensions, cut, timings, portraits, axes }
  })
}
