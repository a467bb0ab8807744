import type { Corpus } from './corpus.ts'
import type { EchoWord } from './words.ts'

/** What `frequency` was counted in. */
const TRADITION_WORDS = 10_000_000
/** The tradition counts for as much as so many words at hand, so that two short poems are judged by it alone. */
const PRIOR_WORDS = 300_000
const LEAST_COUNT = 40

/** Gives the bits of surprise at a word's lemma. The two occurrences that are being compared do not count. */
export function rarityIn(corpora: readonly Corpus[]): (word: EchoWord) => number {
  const distinct = [...new Set(corpora)]
  const words = distinct.reduce((sum, { ids }) => sum + ids.length, PRIOR_WORDS)
  return ({ lemma, frequency }) => {
    const count = distinct.reduce((sum, { lemmaCounts }) => sum + (lemmaCounts.get(lemma) ?? 0), 0)
    const rate = (Math.max(0, count - 2) + (PRIOR_WORDS * 2 ** frequency) / TRADITION_WORDS) / words
    return -Math.log2(rate + LEAST_COUNT / TRADITION_WORDS)
  }
}
