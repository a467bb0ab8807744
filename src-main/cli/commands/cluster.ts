import { Option } from 'commander'
import {
  FEATURES,
  HASHED_DIMENSIONS,
  hashTfidf,
  type Features,
} from '../../../src-shared/analyses/clustering/features.ts'
import { LARGEST_SEED, MOST_CLUSTERS, USUAL_RESTARTS } from '../../../src-shared/analyses/clustering/k-means.ts'
import { MODELS } from '../../../src-shared/analyses/clustering/models.ts'
import { portray } from '../../../src-shared/analyses/clustering/portraits.ts'
import { scoreClusters } from '../../../src-shared/analyses/clustering/scores.ts'
import { LABELLINGS, makeIdsDistinct, type Labelling } from '../../../src-shared/analyses/similarity/passages.ts'
import { fitTfidf } from '../../../src-shared/analyses/similarity/tfidf.ts'
import { fromDense, type Vectors } from '../../../src-shared/analyses/similarity/vectors.ts'
import type { Model } from '../../encoder/model-folder.ts'
import { runJob, type RunControl } from '../../engines/run.ts'
import { cluster } from '../../jobs/cluster.ts'
import { encodePassages } from '../../jobs/encode-passages.ts'
import { analyse, type Analysis } from '../analysis.ts'
import { chooseEngine } from '../choose-engine.ts'
import { chooseModel, type ModelFlags } from '../choose-model.ts'
import { UsageError } from '../exit.ts'
import { corpusCommand } from '../flags.ts'
import { tell, warn } from '../messages.ts'
import { passageOptions, readPassages, withProgress, type PassageFlags } from '../passages.ts'
import { checkExcel, formatJson, formatTable, tableOptions } from '../tables.ts'
import { wholeNumber } from '../whole-number.ts'

const CENTRAL_PASSAGES = 5

interface ClusterFlags extends PassageFlags, ModelFlags {
  k: number
  features: Features
  seed: number
  restarts: number
  labelBy: Labelling
  dimensions?: number
  timings?: boolean
}

export const clusterCommand = corpusCommand({
  name: 'cluster',
  summary: 'group passages by their words or their meaning',
  description:
    'Print id, label and cluster for each passage, by k-means. Cluster 1 is the largest. JSON adds accuracy, purity, ' +
    "ari, nmi and confusion against the labels, and each cluster's typical words and central passages.",
  options: [
    new Option('--k <N>', 'how many clusters').argParser(wholeNumber(1, MOST_CLUSTERS)).makeOptionMandatory(),
    new Option('--features <KIND>', 'how a passage becomes a vector').choices(FEATURES).default('tfidf'),
    new Option('--seed <N>', 'the same seed gives the same clusters')
      .argParser(wholeNumber(0, LARGEST_SEED))
      .default(0),
    new Option('--restarts <N>', 'take the best of N runs').argParser(wholeNumber(1, 10_000)).default(USUAL_RESTARTS),
    new Option('--label-by <FIELD>', 'what the clusters are scored against').choices(LABELLINGS).default('label'),
    ...passageOptions(),
    new Option('--dimensions <N>', `of hashed vectors (default: ${HASHED_DIMENSIONS.usual})`).argParser(
      wholeNumber(1, HASHED_DIMENSIONS.most),
    ),
    new Option('--model <MODEL>', `the encoder: a folder, or a name on Hugging Face (default: ${MODELS[0].name})`),
    new Option('--download', 'fetch the model, unless it is on this computer already'),
    new Option('--timings', 'tell the time of each stage, on standard error'),
    ...tableOptions(),
  ],
  examples: [
    'terzina cluster genres.tsv --k 5 --features tfidf --format json',
    'terzina cluster poets/ --k 4 --features hashed --unit section --label-by author',
    'terzina cluster genres.tsv --k 5 --features encoder --download',
  ],
}).action(async (paths: string[], flags: ClusterFlags) => {
  checkExcel(flags)
  checkFeatures(flags)
  await analyse(paths, flags, (analysis) => printClusters(analysis, flags))
})

function checkFeatures(flags: ClusterFlags): void {
  const uses = { model: ['encoder'], download: ['encoder'], dimensions: ['hashed'], ngrams: ['tfidf', 'hashed'] }
  for (const [flag, kinds] of Object.entries(uses)) {
    if (flag in flags && !kinds.includes(flags.features)) {
      throw new UsageError(`--${flag} is for --features ${kinds.join(' or ')}, not ${flags.features}`)
    }
  }
}

async function printClusters(analysis: Analysis, flags: ClusterFlags): Promise<void> {
  const { k, seed, restarts, features, ngrams } = flags
  async function stage<Result>(name: string, work: () => Result | Promise<Result>): Promise<Result> {
    const start = performance.now()
    const result = await work()
    if (flags.timings) tell(`${name}: ${Math.round(performance.now() - start)} ms`)
    return result
  }

  const passages = await stage('reading', () => readPassages(analysis, flags))
  if (k > passages.length) throw new UsageError(`--k is ${k}, but the passages number ${passages.length}; see --unit`)
  makeIdsDistinct(passages)
  const texts = passages.map(({ text }) => text)
  const model = features === 'encoder' ? await chooseModel(flags) : null
  const weights = model ? null : await stage('weighing', () => fitTfidf(texts, ngrams))
  const vectors = model
    ? await stage('encoding', () => encodeAll(texts, model, analysis.control, flags))
    : features === 'hashed'
      ? await stage('hashing', () => hashTfidf(weights!, flags.dimensions ?? HASHED_DIMENSIONS.usual))
      : weights!.vectors
  const { result } = await stage('clustering', () =>
    withProgress(flags, 'Clustering', (show) => {
      const control: RunControl = { ...analysis.control, onProgress: ({ chunks }) => show(chunks / restarts) }
      return runJob(cluster, restarts, { vectors, k, seed }, control)
    }),
  )
  const found = new Set(result.clusters).size
  if (found < k) warn(flags, `the passages are too much alike for ${k} clusters, and make ${found}`)

  const labels = passages.map((passage) => passage[flags.labelBy])
  const rows = passages.map(({ id }, row) => ({ id, label: labels[row], cluster: result.clusters[row] + 1 }))
  if (flags.format === 'csv') return analysis.target.write(formatTable(['id', 'label', 'cluster'], rows, flags))
  const unscored = { accuracy: null, purity: null, ari: null, nmi: null, confusion: null }
  const clusters = portray(result.clusters, vectors, weights && !ngrams ? weights : fitTfidf(texts)).map(
    ({ words, members }, index) => {
      const central = members.slice(0, CENTRAL_PASSAGES).map((row) => passages[row].id)
      return { cluster: index + 1, size: members.length, words, central }
    },
  )
  const scores = scoreClusters(labels, result.clusters) ?? unscored
  await analysis.target.write(
    formatJson({ features, k, seed, inertia: result.inertia, ...scores, clusters, passages: rows }),
  )
}

async function encodeAll(texts: string[], model: Model, usual: RunControl, flags: ClusterFlags): Promise<Vectors> {
  // The usual engine goes by the size of the input, but here even a small one is long work.
  const own = flags.engine === undefined ? chooseEngine({ ...flags, engine: 'parallel' }) : null
  const { result } = await withProgress(flags, 'Encoding', (show) =>
    runJob(encodePassages, texts, model, {
      engine: own ?? usual.engine,
      onProgress: ({ bytes: done }) => show(done / texts.length),
    }),
  ).finally(() => own?.close())
  const cut = result.filter(({ isCut }) => isCut).length
  if (cut > 0) {
    warn(flags, `the model reads ${model.mostTokens} tokens, so it saw only the start of ${cut} of the passages`)
  }
  return fromDense(result.map(({ vector }) => vector))
}
