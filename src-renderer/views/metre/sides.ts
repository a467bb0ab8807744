import type { MetreSummary } from '../../../src-shared/analyses/metre/summary.ts'
import type { VerseFilter } from '../../../src-shared/analyses/metre/verse-index.ts'
import type { Selection } from '../../../src-shared/text/selection.ts'

/** One of the texts on the dashboard: the one that is open, or the one that it is compared with. */
export interface Side {
  name: string
  selection: Selection
  summary: MetreSummary
}

/** The verses behind a figure. */
export interface Cited {
  title: string
  selection: Selection
  filter: VerseFilter
}

export const FIGURES = ['synalepha', 'dialepha', 'dieresis', 'syneresis'] as const
