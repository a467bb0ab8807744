import type { Tfidf } from '../similarity/tfidf.ts'
import { dotWithDense, type Vectors } from '../similarity/vectors.ts'

const TYPICAL_WORDS = 10

export interface Portrait {
  /** Those whose mean TF-IDF weight in the cluster is furthest above their mean outside it. */
  words: string[]
  /** Its rows, the nearest to its mean first. */
  members: number[]
}

/** `vectors` are what was clustered. `words` always weighs words, since no other feature can be read. */
export function portray(clusters: Int32Array, vectors: Vectors, words: Tfidf): Portrait[] {
  const groups: number[][] = []
  clusters.forEach((cluster, row) => (groups[cluster] ??= []).push(row))
  const everywhere = sumOfRows(words.vectors, clusters.keys())
  return groups.map((rows) => {
    const others = clusters.length - rows.length
    const lift = sumOfRows(words.vectors, rows).map(
      (inside, column) => inside / rows.length - (others && (everywhere[column] - inside) / others),
    )
    const typical = [...lift.keys()].filter((column) => lift[column] > 0).sort((a, b) => lift[b] - lift[a])
    const centre = sumOfRows(vectors, rows)
    const near = rows.map((row) => ({ row, dot: dotWithDense(vectors, row, centre) })).sort((a, b) => b.dot - a.dot)
    return { words: typical.slice(0, TYPICAL_WORDS).map(words.termAt), members: near.map(({ row }) => row) }
  })
}

function sumOfRows({ dimensions, starts, columns, values }: Vectors, rows: Iterable<number>): Float64Array {
  const sum = new Float64Array(dimensions)
  for (const row of rows) for (let at = starts[row]; at < starts[row + 1]; at++) sum[columns[at]] += values[at]
  return sum
}
