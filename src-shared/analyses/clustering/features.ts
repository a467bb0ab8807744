import type { Tfidf } from '../similarity/tfidf.ts'
import { normalise, rowCount, type Vectors } from '../similarity/vectors.ts'
import { murmur } from './murmur.ts'

export const FEATURES = ['tfidf', 'hashed', 'encoder'] as const
export type Features = (typeof FEATURES)[number]

export const HASHED_DIMENSIONS = { usual: 512, most: 1 << 20 }

/** Folds the weights into a few columns. Each term has a sign too, so that collisions cancel and do not pile up. */
export function hashTfidf({ vectors, termAt }: Tfidf, dimensions: number = HASHED_DIMENSIONS.usual): Vectors {
  const utf8 = new TextEncoder()
  const hashes = Int32Array.from({ length: vectors.dimensions }, (_, column) => murmur(utf8.encode(termAt(column))))
  const starts = new Int32Array(vectors.starts.length)
  const [columns, values] = [new Int32Array(vectors.columns.length), new Float64Array(vectors.columns.length)]
  const sums = new Float64Array(dimensions)
  let size = 0
  for (let row = 0; row < rowCount(vectors); row++) {
    const buckets = vectors.columns.slice(vectors.starts[row], vectors.starts[row + 1]).map((column, at) => {
      const bucket = Math.abs(hashes[column]) % dimensions
      sums[bucket] += (hashes[column] < 0 ? -1 : 1) * vectors.values[vectors.starts[row] + at]
      return bucket
    })
    for (const bucket of buckets.sort()) {
      if (sums[bucket] === 0) continue
      columns[size] = bucket
      values[size++] = sums[bucket]
      sums[bucket] = 0
    }
    starts[row + 1] = size
  }
  return normalise({ dimensions, starts, columns: columns.slice(0, size), values: values.slice(0, size) })
}
