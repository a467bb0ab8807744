import { better, kMeans, type Partition } from '../../src-shared/analyses/clustering/k-means.ts'
import type { Vectors } from '../../src-shared/analyses/similarity/vectors.ts'
import type { Chunk, Job } from '../../src-shared/analyses/job.ts'

export interface ClusterOptions {
  vectors: Vectors
  k: number
  seed: number
}

/** Its input is the number of restarts, and each is a chunk. */
export const cluster: Job<number, ClusterOptions, Chunk & { restart: number }, Partition | null, Partition> = {
  name: 'cluster',
  split: (restarts) => Array.from({ length: restarts }, (_, restart) => ({ restart, bytes: 1 })),
  map: ({ restart }, { vectors, k, seed }) => kMeans(vectors, k, seed, restart),
  empty: () => null,
  merge: better,
  finish: (best) => best!,
}
