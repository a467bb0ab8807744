/** One vector a row, in compressed sparse rows. A row's columns ascend, and its length is 1 unless it is empty. */
export interface Vectors {
  dimensions: number
  /** Row `r` is the entries from `starts[r]` up to `starts[r + 1]`. */
  starts: Int32Array
  columns: Int32Array
  values: Float64Array
}

export function rowCount({ starts }: Vectors): number {
  return starts.length - 1
}

export function dotWithDense({ starts, columns, values }: Vectors, row: number, dense: Float64Array): number {
  let sum = 0
  for (let at = starts[row], end = starts[row + 1]; at < end; at++) sum += values[at] * dense[columns[at]]
  return sum
}

export function normalise(vectors: Vectors): Vectors {
  const { starts, values } = vectors
  for (let row = 0; row < rowCount(vectors); row++) {
    let square = 0
    for (let at = starts[row]; at < starts[row + 1]; at++) square += values[at] * values[at]
    const length = Math.sqrt(square) || 1
    for (let at = starts[row]; at < starts[row + 1]; at++) values[at] /= length
  }
  return vectors
}

export function fromDense(rows: readonly Float32Array[]): Vectors {
  const dimensions = rows[0]?.length ?? 0
  const values = new Float64Array(rows.length * dimensions)
  rows.forEach((row, index) => values.set(row, index * dimensions))
  const starts = Int32Array.from({ length: rows.length + 1 }, (_, row) => row * dimensions)
  return normalise({
    dimensions,
    starts,
    columns: new Int32Array(values.length).map((_, at) => at % dimensions),
    values,
  })
}

/** Ten decimals hide the rounding of the sum, so that a passage and its copy have a cosine of exactly 1. */
export function roundCosine(cosine: number): number {
  return Math.round(cosine * 1e10) / 1e10
}
