import type { Features } from '../../../src-shared/analyses/clustering/features.ts'
import type { QueryRequest } from '../../../src-shared/analyses/registry.ts'

export type Clustering = QueryRequest<'cluster:summary'> & { features: Features; k: number }

/** Which of a cluster's passages the side panel lists. */
export interface Members {
  cluster: number
  label: string | null
  row: number | null
}
