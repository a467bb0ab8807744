import { z } from 'zod'
import { FEATURES, HASHED_DIMENSIONS } from '../analyses/clustering/features.ts'
import { LARGEST_SEED, MOST_CLUSTERS } from '../analyses/clustering/k-means.ts'
import { MODELS } from '../analyses/clustering/models.ts'
import type { Scores } from '../analyses/clustering/scores.ts'
import { LABELLINGS } from '../analyses/similarity/passages.ts'
import type { Rows } from '../table/rows-in-range.ts'
import { index, nothing, reply } from './message.ts'
import { passageChoice, passagePage, type ShownPassage } from './similar.ts'

export type Stage = 'reading' | 'weighing' | 'hashing' | 'encoding' | 'clustering' | 'describing' | 'mapping'

export interface ClusterPoint {
  row: number
  id: string
  label: string | null
  cluster: number
  x: number
  y: number
}

export interface ClusterSummary {
  passages: number
  dimensions: number
  /** How many passages were longer than the encoder reads. */
  cut: number
  scores: Scores | null
  clusters: { cluster: number; size: number; words: string[]; central: ShownPassage }[]
  /** Thinned when there are many passages. */
  map: ClusterPoint[]
  /** For the encoder, the time that its vectors took when they were made. */
  timings: { stage: Stage; milliseconds: number }[]
}

const clustering = z.strictObject({
  ...passageChoice,
  features: z.enum(FEATURES),
  dimensions: z.int().min(1).max(HASHED_DIMENSIONS.most),
  /** The encoder's folder. */
  model: z.string().min(1).max(32_768).nullable(),
  k: z.int().min(1).max(MOST_CLUSTERS),
  seed: z.int().min(0).max(LARGEST_SEED),
  labelBy: z.enum(LABELLINGS),
})

export type Clustering = z.infer<typeof clustering>

/** The messages about encoders answer with a model's folder. */
export const clusterMessages = {
  'clusters:summary': { request: z.strictObject({ clustering }), response: reply<ClusterSummary>() },
  /** A cluster's passages, the most central first: all, or those of one label, or the one in `row`. */
  'clusters:members': {
    request: z.strictObject({
      clustering,
      cluster: z.int().positive(),
      label: z.string().nullable(),
      row: index.nullable(),
      ...passagePage,
    }),
    response: reply<Rows<ShownPassage>>(),
  },
  'clusters:export': { request: z.strictObject({ clustering, excel: z.boolean() }), response: reply<string | null>() },
  'encoder:downloaded': { request: nothing, response: reply<Record<string, string>>() },
  'encoder:download': {
    request: z.strictObject({ name: z.enum(MODELS.map(({ name }) => name)) }),
    response: reply<string>(),
  },
  'encoder:choose': { request: nothing, response: reply<string | null>() },
}
