// Where a query's matches lie: how many in each canto, and at what places in each work.
import type { Selection } from '../../text/selection.ts'
import { scopeOfUnit } from '../../text/unit.ts'
import { yearOf, type Period, type Step } from '../periods.ts'
import { groupsOf, type NamedGroup, type Grouping } from './groups.ts'
import { lengthOf } from './sample.ts'
import type { Hit } from './search.ts'
import type { IndexedPassage } from './word-index.ts'

/** A strip of the dispersion plot is about this many pixels wide. */
const PLACES = 500

export interface TrendRow extends NamedGroup {
  count: number
  tokens: number
  per_10000: number
}

export interface Strip extends TrendRow {
  /** From 0 at the first word to 1 after the last. Matches too near to be drawn apart give one place. */
  places: number[]
}

/** Every group that has words, with or without a match. */
export function trendOf(passages: readonly IndexedPassage[], hits: readonly Hit[], by: Grouping): TrendRow[] {
  return dispersionOf(passages, hits, by).map(({ places, ...row }) => row)
}

/** The rate in 10,000 words, period by period and in each work. */
export function periodsOf(
  passages: readonly IndexedPassage[],
  hits: readonly Hit[],
  step: Step,
  { scopes, where }: Selection,
): Period[] {
  const counts = new Map<IndexedPassage, number>()
  for (const { passage } of hits) counts.set(passage, (counts.get(passage) ?? 0) + 1)
  function figureOf(own: readonly IndexedPassage[]): Pick<Period, 'count' | 'total' | 'value'> {
    const [count, total] = [own.reduce((sum, passage) => sum + (counts.get(passage) ?? 0), 0), lengthOf(own)]
    return { count, total, value: (1e4 * count) / total }
  }
  const isOfWholeWorks = scopes.every(({ level, poems }) => level !== 'section' && !poems)
  const periods = groupsOf(passages, step).map(({ name, passages: own }) => {
    const works = groupsOf(own, 'work').map((work) => ({
      ...work.cited!,
      ...figureOf(work.passages),
      selection: { scopes: isOfWholeWorks ? work.scopes : work.passages.map(({ unit }) => scopeOfUnit(unit)), where },
    }))
    const period = { period: name, year: yearOf(step, name), low: null, high: null }
    return { ...period, ...figureOf(own), works: works.filter(({ total }) => total > 0) }
  })
  return periods.filter(({ total }) => total > 0).sort((a, b) => (a.year ?? 9999) - (b.year ?? 9999))
}

export function dispersionOf(passages: readonly IndexedPassage[], hits: readonly Hit[], by: Grouping): Strip[] {
  const hitsIn = new Map<IndexedPassage, Hit[]>(passages.map((passage) => [passage, []]))
  for (const hit of hits) hitsIn.get(hit.passage)!.push(hit)
  return groupsOf(passages, by).flatMap(({ passages: own, ...group }) => {
    const tokens = lengthOf(own)
    if (tokens === 0) return []
    const places = new Set<number>()
    let [count, before] = [0, 0]
    for (const passage of own) {
      for (const { from } of hitsIn.get(passage)!) places.add(Math.round((PLACES * (before + from)) / tokens) / PLACES)
      count += hitsIn.get(passage)!.length
      before += passage.tokens.length
    }
    return { ...group, count, tokens, per_10000: (1e4 * count) / tokens, places: [...places] }
  })
}
