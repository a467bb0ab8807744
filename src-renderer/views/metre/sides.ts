import type { Scope } from '../../../src-shared/contract/message.ts'
import type { MetreSummary, VerseFilter } from '../../../src-shared/contract/metre.ts'

/** One of the texts on the dashboard: the one that is open, or the one that it is compared with. */
export interface Side {
  name: string
  scope: Scope
  summary: MetreSummary
}

/** The verses behind a figure. */
export interface Cited {
  title: string
  scope: Scope
  filter: VerseFilter
}

export const FIGURES = ['synalepha', 'dialepha', 'dieresis', 'syneresis'] as const
