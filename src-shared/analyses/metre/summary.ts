import { sum } from '../../numbers.ts'
import { citedAt, citedUnit, type Cited } from '../../text/citing.ts'
import type { Selection } from '../../text/selection.ts'
import { scopeOfUnit } from '../../text/unit.ts'
import type { FigureName } from '../../verse/scansion.ts'
import { optional, text } from '../parameters.ts'
import { query } from '../query.ts'
import type { Run } from '../run.ts'
import { metreTally, needs } from './layers.ts'
import { commonest, figureRates, shares, stressByPosition, type MetreTally, type Share } from './tally.ts'

/** Several works with more units than this are told work by work. */
const MOST_UNITS = 500

/** A canto's figures, or a whole work's where the cantos are too many. Rates are for 100 verses. */
export interface MetreRow extends Record<FigureName, number>, Cited {
  selection: Selection
  section: string | null
  verses: number
  /** The commonest. */
  metre: string | null
  pattern: string | null
  /** The share of the summary's metre's verses that stress each position, from the first. Empty if there are none. */
  stresses: number[]
}

export interface MetreSummary extends Record<'metres' | 'forms' | 'endings' | 'types' | 'patterns', Share[]> {
  selection: Selection
  name: string
  verses: number
  irregular: number
  doubtful: number
  checked: number
  rates: Record<FigureName, number>
  /** The metre that `positions` and `patterns` are about. */
  metreName: string
  positions: { position: number; count: number; share: number }[]
  isByWork: boolean
  rows: MetreRow[]
}

type Part = Pick<MetreRow, 'selection' | 'section' | keyof Cited> & { tally: MetreTally }

async function partsOf(run: Run): Promise<{ isByWork: boolean; parts: Part[] }> {
  const works = await run.totalsByWork(metreTally, undefined)
  const isByWork = works.length > 1 && sum(works.map(({ units }) => units)) > MOST_UNITS
  const parts: Part[] = []
  if (isByWork) {
    for (const { work, selection, value } of works)
      parts.push({ selection, ...citedAt(work, ''), section: null, tally: value })
  } else {
    for await (const { unit, value } of run.each(metreTally, undefined)) {
      const selection = { scopes: [scopeOfUnit(unit)], where: run.selection.where }
      parts.push({ selection, ...citedUnit(unit), section: unit.title, tally: value })
    }
  }
  return { isByWork, parts: parts.filter(({ tally }) => tally.verses > 0) }
}

/** The Metre view's overview. With no `metreName`, for the commonest metre. */
export const summary = query({
  parameters: { metreName: optional(text()) },
  needs,
  async answer(run, values): Promise<MetreSummary> {
    const { isByWork, parts } = await run.keep('metre parts', null, () => partsOf(run))
    const tally = metreTally.total(parts.map((part) => part.tally))
    const metres = shares(tally.metres)
    const metreName = values.metreName ?? metres.at(0)?.name ?? ''
    const rows = parts.map(({ tally: own, ...part }): MetreRow => {
      const metre = commonest(own.metres)
      const pattern = commonest(own.patterns[metre ?? ''])
      const stresses = stressByPosition(own, metreName).map(({ share }) => share)
      return { ...part, verses: own.verses, metre, pattern, stresses, ...figureRates(own) }
    })
    return {
      selection: run.selection,
      name: await run.name(),
      verses: tally.verses,
      irregular: tally.irregular,
      doubtful: tally.doubtful,
      checked: tally.checked?.verses ?? 0,
      rates: figureRates(tally),
      metres,
      forms: shares(tally.forms),
      endings: shares(tally.endings),
      types: shares(tally.types),
      metreName,
      positions: stressByPosition(tally, metreName),
      patterns: shares(tally.patterns[metreName]),
      isByWork,
      rows,
    }
  },
})
