// The pairs behind the view of similar passages. They stay in the worker, so that moving the slider only filters them.
import type { SimilarSearch } from '../../../src-shared/contract/similar.ts'
import { eachPairOnce, estimatePairs, pairsAt, spansOf } from '../../../src-shared/analyses/similarity/all-pairs.ts'
import { MANAGEABLE_PAIRS, type Pairs, type Search } from '../../../src-shared/analyses/similarity/all-pairs.ts'
import { buildIndex } from '../../../src-shared/analyses/similarity/pair-index.ts'
import { makeIdsDistinct, type TextPassage } from '../../../src-shared/analyses/similarity/passages.ts'
import { fitTfidf, type Tfidf } from '../../../src-shared/analyses/similarity/tfidf.ts'
import { similarPairs } from '../../jobs/similar-pairs.ts'
import type { Library } from '../../library/client.ts'
import { spread } from '../spark/spread.ts'
import { passagesOf } from './passages.ts'
import { remembered } from './remembered.ts'
import { Stepwise, type Steps } from './stepwise.ts'

/** The search goes this far below the threshold, unless that would give more pairs than `CHEAP_PAIRS`. */
const MARGIN = 0.2
const CHEAP_PAIRS = 200_000

type Choice = Pick<SimilarSearch, 'scope' | 'against' | 'unit' | 'ngrams'>

export interface Weighed {
  passages: TextPassage[]
  /** Where the second set begins. */
  border: number | null
  tfidf: Tfidf
}

export interface Comparison extends Weighed {
  /** Every pair from `floor` up. */
  found: Pairs
  floor: number
  tooMany: number | null
}

const runs = new Stepwise<Comparison>(1)
/** The last search that was finished, which serves any threshold from its floor up. */
let latest: { basis: string; key: string; floor: number } | undefined

const weighOnce = remembered(1, async (library, choice: Choice & { revision: number | null }): Promise<Weighed> => {
  const sets = await setsOf(library, choice)
  const passages = sets.flat()
  makeIdsDistinct(passages)
  const texts = passages.map(({ text }) => text)
  return { passages, border: sets.length > 1 ? sets[0].length : null, tfidf: fitTfidf(texts, choice.ngrams) }
})

export async function weigh(library: Library, { scope, against, unit, ngrams }: Choice): Promise<Weighed> {
  const revision = against && (await library.revisionOf(against)).revision
  return weighOnce(library, { scope, against, unit, ngrams, revision })
}

export async function advanceComparison(library: Library, search: SimilarSearch): Promise<number | null> {
  return runs.advance(...(await runFor(library, search)))
}

/** `pairs` are those that reach the search's threshold. */
export async function compared(library: Library, search: SimilarSearch): Promise<Comparison & { pairs: Pairs }> {
  const comparison = await runs.finish(...(await runFor(library, search)))
  const { found } = comparison
  const places = found.a.map((_, at) => at).filter((at) => found.cosines[at] >= search.threshold)
  return { ...comparison, pairs: pairsAt(found, places) }
}

async function runFor(library: Library, search: SimilarSearch): Promise<[string, () => Steps<Comparison>]> {
  const { threshold, ...rest } = search
  const revisions = [await library.revisionOf(rest.scope), rest.against && (await library.revisionOf(rest.against))]
  const basis = JSON.stringify([rest, revisions])
  const serves = latest?.basis === basis && latest.floor <= threshold && runs.isDone(latest.key)
  const key = serves ? latest!.key : `${basis} ${threshold}`
  async function* steps(): Steps<Comparison> {
    const comparison = yield* compare(library, search)
    if (comparison.tooMany === null) latest = { basis, key, floor: comparison.floor }
    return comparison
  }
  return [key, steps]
}

async function* compare(library: Library, request: SimilarSearch): Steps<Comparison> {
  const { threshold, top } = request
  const weighed = await weigh(library, request)
  const rows = weighed.passages.length
  const plan = (floor: number): { search: Search; estimate: number; floor: number } => {
    const search = { index: buildIndex(weighed.tfidf.vectors, floor), border: weighed.border, top, bothWays: false }
    return { search, estimate: estimatePairs(search), floor }
  }
  yield 0
  const wider = plan(Math.min(threshold, Math.max(2, Math.floor(20 * (threshold - MARGIN) + 1e-9)) / 20))
  const { search, estimate, floor } = wider.estimate <= CHEAP_PAIRS ? wider : plan(threshold)
  const isTooMany = top === null && estimate > MANAGEABLE_PAIRS
  const pieces: Pairs[] = []
  const spans = similarPairs.split(isTooMany ? [] : spansOf(search, estimate), 0)
  for await (const { partial, chunk } of spread(similarPairs, search, spans, rows)) {
    pieces.push(partial)
    yield chunk.to / rows
  }
  return { ...weighed, found: eachPairOnce(pieces), floor, tooMany: isTooMany ? estimate : null }
}

/** Where one scope lies within the other, it is set against the rest of that other. */
async function setsOf(library: Library, { scope, against, unit }: Choice): Promise<TextPassage[][]> {
  const first = await passagesOf(library, scope, unit)
  if (against === null || (against.level === scope.level && against.id === scope.id)) return [first]
  const second = await passagesOf(library, against, unit)
  const without = (passages: TextPassage[], others: TextPassage[]): TextPassage[] => {
    const taken = new Set(others.map(({ sectionId }) => sectionId))
    return passages.filter(({ sectionId }) => !taken.has(sectionId))
  }
  const rest = without(second, first)
  return rest.length > 0 ? [first, rest] : [without(first, second), second]
}
