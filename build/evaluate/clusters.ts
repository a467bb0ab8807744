// The figures of docs/similarity.md: how well the clusters recover five genres, and whether the encoder is faithful.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { encode } from '../../src-main/encoder/encoder.ts'
import { downloadFolder, readModel } from '../../src-main/encoder/model-folder.ts'
import { hashTfidf } from '../../src-shared/analyses/clustering/features.ts'
import { better, kMeans, USUAL_RESTARTS, type Partition } from '../../src-shared/analyses/clustering/k-means.ts'
import { MODELS } from '../../src-shared/analyses/clustering/models.ts'
import { scoreClusters } from '../../src-shared/analyses/clustering/scores.ts'
import { fitTfidf } from '../../src-shared/analyses/similarity/tfidf.ts'
import type { Vectors } from '../../src-shared/analyses/similarity/vectors.ts'
import { passageTable } from '../passages.ts'
import { hasModules, NO_PEERS, python } from '../peers/python.ts'
import type { Figure } from './figure.ts'

const SEEDS = [0, 1, 2, 3, 4]
const ENCODED_PASSAGES = 20

function figure(name: string, value: number, digits: number, least?: number): Figure {
  return { name, value: value.toFixed(digits), target: least ? `≥ ${least}` : '', met: value >= (least ?? 0) }
}

export function clusterFigures(): Figure[] {
  const { labels, texts } = passageTable('genres')
  const tfidf = fitTfidf(texts)
  const meanNmi = (vectors: Vectors): number => {
    const scores = SEEDS.map((seed) => {
      const restarts = Array.from({ length: USUAL_RESTARTS }, (_, restart) => kMeans(vectors, 5, seed, restart))
      return scoreClusters(labels, restarts.reduce<Partition | null>(better, null)!.clusters)!.nmi
    })
    return scores.reduce((sum, score) => sum + score) / scores.length
  }
  return [
    figure('genres, TF-IDF, mean NMI of five seeds', meanNmi(tfidf.vectors), 3, 0.95),
    figure('genres, hashed TF-IDF, mean NMI of five seeds', meanNmi(hashTfidf(tfidf)), 3),
  ]
}

/** For the models that have been downloaded. */
export async function encoderFigures(): Promise<Figure[]> {
  const notRun = (name: string): Figure => ({ name, value: 'not run', target: '', met: true })
  if (!hasModules('sentence_transformers')) return [notRun(NO_PEERS)]
  const texts = passageTable('genres').texts.slice(0, ENCODED_PASSAGES)
  const scratch = mkdtempSync(join(tmpdir(), 'terzina-'))
  const figures: Figure[] = []
  try {
    writeFileSync(join(scratch, 'texts.json'), JSON.stringify(texts))
    for (const { name } of MODELS) {
      const short = name.split('/')[1]
      if (!existsSync(downloadFolder(name))) {
        figures.push(notRun(`${short} is not downloaded`))
        continue
      }
      const model = readModel(downloadFolder(name))
      const theirs = python<number[][]>(
        'encode.py',
        join(scratch, 'texts.json'),
        `sentence-transformers/${short}`,
        `${model.mostTokens}`,
      )
      const cosines = (await encode(model, texts)).map(
        ({ vector }, row) =>
          vector.reduce((sum, value, at) => sum + value * theirs[row][at], 0) / Math.hypot(...vector),
      )
      figures.push(figure(`${short}, least cosine`, Math.min(...cosines), 6, 0.99))
    }
    return figures
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
