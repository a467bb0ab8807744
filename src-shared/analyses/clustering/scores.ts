// How well clusters agree with labels. Every score is over passages, never an average over clusters.
import { sum } from '../../numbers.ts'
import { bestMatching } from './matching.ts'

export interface Confusion {
  labels: string[]
  /** Their numbers, from 1. */
  clusters: number[]
  /** A row for each label, and a column for each cluster. */
  counts: number[][]
  /** The cluster that each label gets in the best one-to-one matching. */
  matched: (number | null)[]
}

export interface Scores {
  accuracy: number
  purity: number
  /** Hubert and Arabie's adjusted Rand index. */
  ari: number
  /** Mutual information over the arithmetic mean of the two entropies. */
  nmi: number
  confusion: Confusion
}

/** Passages without a label are left out. Null if that leaves none. */
export function scoreClusters(labels: readonly (string | null)[], clusters: Int32Array): Scores | null {
  const names = [...new Set(labels)].filter((label) => label !== null).sort()
  if (names.length === 0) return null
  const k = clusters.reduce((most, cluster) => Math.max(most, cluster + 1), 0)
  const rows = new Map(names.map((name) => [name, new Array<number>(k).fill(0)]))
  labels.forEach((label, passage) => label !== null && rows.get(label)![clusters[passage]]++)
  const counts = [...rows.values()]
  const columns = Array.from({ length: k }, (_, cluster) => counts.map((row) => row[cluster]))
  const [cells, labelSizes, clusterSizes] = [counts.flat(), counts.map(sum), columns.map(sum)]
  const total = sum(labelSizes)
  const matching = bestMatching(counts)
  return {
    accuracy: sum(matching.map((cluster, label) => counts[label][cluster] ?? 0)) / total,
    purity: sum(columns.map((column) => column.reduce((most, count) => Math.max(most, count)))) / total,
    ari: adjustedRand(cells, labelSizes, clusterSizes),
    nmi: normalisedInformation(cells, labelSizes, clusterSizes),
    confusion: {
      labels: names,
      clusters: columns.map((_, cluster) => cluster + 1),
      counts,
      matched: matching.map((cluster) => (cluster < 0 ? null : cluster + 1)),
    },
  }
}

function adjustedRand(cells: number[], labelSizes: number[], clusterSizes: number[]): number {
  const pairsWithin = (sizes: number[]): number => sum(sizes.map((size) => (size * (size - 1)) / 2))
  const [both, byLabel, byCluster] = [cells, labelSizes, clusterSizes].map(pairsWithin)
  if (both === byLabel && both === byCluster) return 1
  const expected = (byLabel * byCluster) / pairsWithin([sum(labelSizes)])
  return (both - expected) / ((byLabel + byCluster) / 2 - expected)
}

function normalisedInformation(cells: number[], labelSizes: number[], clusterSizes: number[]): number {
  const total = sum(labelSizes)
  const entropy = (sizes: number[]): number => sum(sizes.map((size) => size && (size / total) * Math.log(total / size)))
  const apart = entropy(labelSizes) + entropy(clusterSizes)
  return apart === 0 ? 1 : Math.min(1, Math.max(0, (2 * (apart - entropy(cells))) / apart))
}
