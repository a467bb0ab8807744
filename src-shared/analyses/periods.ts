// A figure over time.
import { yearsOfCentury, yearsOfDate } from '../text/catalogue/dates.ts'
import type { Cited } from '../text/citing.ts'
import type { Selection } from '../text/selection.ts'
import { choice, type Parameter } from './parameters.ts'

export type Step = 'century' | 'date'
export const step: Parameter<Step> = choice(['century', 'date'], { default: 'century' })

interface Figure {
  count: number
  /** Verses or words. */
  total: number
  value: number
}

export type WorkFigure = Figure & Cited & { selection: Selection }

export interface Period extends Figure {
  /** A century's number, or a date. */
  period: string | null
  /** Null for the works that have no date. */
  year: number | null
  low: number | null
  high: number | null
  works: WorkFigure[]
}

/** The middle one. */
export function yearOf(step: Step, period: string | null): number | null {
  const years = period === null ? null : step === 'century' ? yearsOfCentury(Number(period)) : yearsOfDate(period)
  return years && Math.ceil((years[0] + years[1]) / 2)
}
