export type Matrix = Float64Array[]

export function dot(left: Float64Array, right: Float64Array, from: number = 0, to: number = left.length): number {
  let sum = 0
  for (let at = from; at < to; at++) sum += left[at] * right[at]
  return sum
}

export function addTimes(sum: Float64Array, factor: number, other: Float64Array): Float64Array {
  for (let at = 0; at < sum.length; at++) sum[at] += factor * other[at]
  return sum
}

export function meanOf(rows: readonly Float64Array[]): Float64Array {
  return rows.reduce((mean, row) => addTimes(mean, 1 / rows.length, row), new Float64Array(rows[0].length))
}

/** Of a symmetric, positive definite matrix, by Cholesky's factor L. Every inner loop runs along a row. */
export function inverse(matrix: Matrix): Matrix {
  const size = matrix.length
  const [factor, columns, result] = [0, 1, 2].map(() => matrix.map(() => new Float64Array(size)))
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      const rest = matrix[row][column] - dot(factor[row], factor[column], 0, column)
      factor[row][column] = row === column ? Math.sqrt(rest) : rest / factor[column][column]
    }
  }
  // Those of L's inverse.
  for (const [at, column] of columns.entries()) {
    for (let row = at; row < size; row++)
      column[row] = (Number(row === at) - dot(factor[row], column, at, row)) / factor[row][row]
  }
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++)
      result[row][column] = result[column][row] = dot(columns[row], columns[column], row)
  }
  return result
}
