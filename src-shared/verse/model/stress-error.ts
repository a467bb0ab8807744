import file from '../../../resources/verse/stress-error.json' with { type: 'json' }

/** The median poet's, and the widest. */
export interface Gap {
  typical: number
  worst: number
}

/** How far the scan stands from scholars' labels, on poets that its model was not trained on. */
export interface StressError {
  poets: number
  verses: number
  /** The percentage of verses with the scholars' very set of stresses. */
  exact: number
  /** In points, for the share of hendecasyllables stressed at a position: the median poet's gap, and the widest. */
  positions: { position: number; typical: number; worst: number }[]
  /** The same for the other tables of rhythm, by table and by row. */
  tables: Record<string, Record<string, Gap>>
}

/** `npm run evaluate -- poets` measures it. */
export const STRESS_ERROR: StressError = file
