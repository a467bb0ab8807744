/** The chance of at least `least` successes in `trials`. */
function binomialTail(trials: number, least: number, rate: number): number {
  let [term, sum] = [(1 - rate) ** trials, 0]
  for (let count = 0; count <= trials; count++) {
    if (count >= least) sum += term
    term *= ((trials - count) / (count + 1)) * (rate / (1 - rate))
  }
  return sum
}

/**
 * How often `sharing` of so many `words` would have some sound in common, if every sound were as frequent as this one.
 * A bound on it therefore bounds the share of places that chance alone would mark, whatever the sound.
 */
export function chanceOf(sharing: number, words: number, rate: number): number {
  return Math.min(1, binomialTail(words, sharing, rate) / rate)
}
