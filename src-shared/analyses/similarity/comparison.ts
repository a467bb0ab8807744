import { remainderOf } from '../../text/remainder.ts'
import { keyOf } from '../../text/unit.ts'
import { optional, selection, whole, type Values } from '../parameters.ts'
import type { Run } from '../run.ts'
import { eachPairOnce, estimatePairs, MANAGEABLE_PAIRS, pairsAt, type Pairs, type Search } from './all-pairs.ts'
import { searchPairs } from './jobs.ts'
import { readPassages } from './layers.ts'
import { buildIndex } from './pair-index.ts'
import { PASSAGE_PARAMETERS, threshold } from './parameters.ts'
import { weighedText, withDistinctIds, type TextPassage } from './passages.ts'
import { fitTfidf, type Tfidf } from './tfidf.ts'

/** The window's search goes this far below the threshold, unless that would give more pairs than `CHEAP_PAIRS`. */
const MARGIN = 0.2
const CHEAP_PAIRS = 200_000

export const SEARCH = {
  threshold,
  against: optional(
    selection({ flag: '--against <PATH>', help: 'pair the PATHs only with this second set; repeat it for several' }),
  ),
  top: optional(whole(1, 1_000_000, { flag: '--top <K>', help: 'keep only the K best matches of each passage' })),
  ...PASSAGE_PARAMETERS,
}

export type Wanted = Values<typeof SEARCH>
type Choice = Omit<Wanted, 'threshold' | 'top'>

interface Weighed {
  passages: TextPassage[]
  /** Where the second set begins. */
  border: number | null
  /** The two sets are the same texts, which leaves the first empty. */
  isSameSet: boolean
  tfidf: Tfidf
}

export interface Comparison extends Weighed {
  /** Every pair from `floor` up. */
  found: Pairs
  floor: number
  /** Those that reach the threshold. */
  pairs: Pairs
  /** About how many pairs there are, when that is too many to look for. */
  tooMany: number | null
}

/** What both sets hold belongs to the first, unless the second lies within it: that is then set against the rest. */
async function readSets(run: Run, { against, unit, countBy }: Choice): Promise<Omit<Weighed, 'tfidf'>> {
  const first = await readPassages(run, unit, countBy)
  if (against === null) return { passages: first.passages, border: null, isSameSet: false }
  const second = await readPassages(run.on(against), unit, countBy)
  const [ofFirst, ofSecond] = [[...first.units.values()], [...second.units.values()]]
  const remainder = remainderOf(ofSecond, ofFirst)
  if (remainder) {
    const rest = await readPassages(run.on(remainder), unit, countBy)
    const [a, b] =
      rest.units.size > 0
        ? [first, rest]
        : [await readPassages(run.on(remainderOf(ofFirst, ofSecond)!), unit, countBy), second]
    return { passages: a.passages.concat(b.passages), border: a.passages.length, isSameSet: false }
  }
  const isWithin = second.units.size > 0 && [...second.units.keys()].every((key) => first.units.has(key))
  const [giver, owner] = isWithin ? [first, second] : [second, first]
  giver.passages = giver.passages.filter(({ unit }) => !owner.units.has(keyOf(unit)))
  const isSameSet = isWithin && first.units.size === second.units.size
  return { passages: first.passages.concat(second.passages), border: first.passages.length, isSameSet }
}

export function weigh(run: Run, { against, unit, ngrams, countBy }: Choice): Promise<Weighed> {
  async function make(): Promise<Weighed> {
    const sets = await readSets(run, { against, unit, ngrams, countBy })
    const texts = sets.passages.map(weighedText)
    return { ...sets, passages: withDistinctIds(sets.passages), tfidf: fitTfidf(texts, ngrams) }
  }
  return run.keep('weights', [against, unit, ngrams, countBy], make, 1)
}

export function planSearch(
  { tfidf, border }: Pick<Weighed, 'tfidf' | 'border'>,
  floor: number,
  top: number | null,
): [Search, estimate: number] {
  const search = { index: buildIndex(tfidf.vectors, floor), border, top, bothWays: false }
  return [search, estimatePairs(search)]
}

export async function allPairs(run: Run, search: Search, estimate: number): Promise<Pairs> {
  const pieces: Pairs[] = []
  for await (const piece of searchPairs(run, search, estimate)) pieces.push(piece)
  return eachPairOnce(pieces)
}

/** The last search serves any threshold from its floor up, so that moving the slider only filters its pairs. */
export async function compare(
  run: Run,
  { threshold, top, against, unit, ngrams, countBy }: Wanted,
): Promise<Comparison> {
  const [weighed, none] = [await weigh(run, { against, unit, ngrams, countBy }), eachPairOnce([])]
  const last = await run.keep(
    'pairs',
    [against, unit, ngrams, countBy, top],
    () => ({ found: none, floor: Infinity }),
    1,
  )
  if (threshold < last.floor) {
    let floor = Math.min(threshold, Math.max(2, Math.floor(20 * (threshold - MARGIN) + 1e-9)) / 20)
    let [search, estimate] = planSearch(weighed, floor, top)
    if (estimate > CHEAP_PAIRS) [search, estimate] = planSearch(weighed, (floor = threshold), top)
    if (top === null && estimate > MANAGEABLE_PAIRS)
      return { ...weighed, found: none, floor, pairs: none, tooMany: estimate }
    Object.assign(last, { found: await allPairs(run, search, estimate), floor })
  }
  const places = last.found.a.map((_, at) => at).filter((at) => last.found.cosines[at] >= threshold)
  return { ...weighed, ...last, pairs: pairsAt(last.found, places), tooMany: null }
}
