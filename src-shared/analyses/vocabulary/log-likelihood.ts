/** Dunning's G², over all four cells: a word occurs `a` times in `sizeA` words, and `b` times in `sizeB` others. */
export function logLikelihood(a: number, sizeA: number, b: number, sizeB: number): number {
  const share = (a + b) / (sizeA + sizeB)
  const cell = (observed: number, expected: number): number =>
    observed === 0 ? 0 : observed * Math.log(observed / expected)
  const side = (count: number, size: number): number =>
    cell(count, size * share) + cell(size - count, size * (1 - share))
  return Math.max(0, 2 * (side(a, sizeA) + side(b, sizeB)))
}
