import { compareByCodePoint } from '../../table/counts.ts'
import { logLikelihood } from './log-likelihood.ts'
import { countsOf, lengthOf, type Sample } from './sample.ts'
import type { Hit } from './search.ts'

export interface Collocate {
  word: string
  /** Its occurrences near a match. One that is near two matches counts once. */
  count: number
  /** All its occurrences, but for those that are part of a match. */
  total: number
  expected: number
  log_likelihood: number
  /** In bits: the logarithm of `count` over `expected`. */
  mutual_information: number
}

/** Visits, once each and in order, the words that are in a match or within `span` words of one. */
export function visitNear(
  hits: readonly Hit[],
  span: number,
  visit: (hit: Hit, place: number, isMatched: boolean) => void,
): void {
  let done = 0
  let matchedTo = 0
  hits.forEach((hit, at) => {
    if (hits[at - 1]?.passage !== hit.passage) done = matchedTo = 0
    matchedTo = Math.max(matchedTo, hit.to)
    // From the next match on, the words are that match's to visit.
    const next = hits.at(at + 1)
    const end = Math.min(hit.runTo, matchedTo + span, next?.passage === hit.passage ? next.from : Infinity)
    for (done = Math.max(done, hit.runFrom, hit.from - span); done < end; done++) {
      visit(hit, done, done >= hit.from && done < matchedTo)
    }
  })
}

/** The words found near the matches more often than elsewhere, by falling log-likelihood. */
export function collocatesOf(
  sample: Sample,
  hits: readonly Hit[],
  { span, minCount }: { span: number; minCount: number },
): Collocate[] {
  const [totals, near] = [countsOf(sample), new Uint32Array(sample.words.length)]
  let [size, nearSize] = [lengthOf(sample.passages), 0]
  visitNear(hits, span, ({ passage }, place, isMatched) => {
    const id = passage.tokens[place]
    if (isMatched) size--
    else nearSize++
    if (sample.stopped(passage)[id] === 1) return
    if (isMatched) totals[id]--
    else near[id]++
  })
  const rows: Collocate[] = []
  near.forEach((count, id) => {
    const total = totals[id]
    const expected = (total * nearSize) / size
    if (count === 0 || count < minCount || count < expected) return
    rows.push({
      word: sample.words[id],
      count,
      total,
      expected,
      log_likelihood: logLikelihood(count, nearSize, total - count, size - nearSize),
      mutual_information: Math.log2(count / expected),
    })
  })
  return rows.sort((a, b) => b.log_likelihood - a.log_likelihood || compareByCodePoint(a.word, b.word))
}
