import { z } from 'zod'
import type { CorrectedPlaces } from '../analyses/metre/own-work.ts'
import { LAYOUT_ACTIONS, type LayoutRuling } from '../text/rulings/ruling.ts'
import { id, index, nothing, reply } from './message.ts'

export interface SavedRuling extends LayoutRuling {
  id: number
  /** The same for those that were made together. */
  batch: number
  /** How many it strikes: 0 if it cannot be placed for certain, null if its file is not in the library. */
  lines: number | null
}

export interface SectionOffset {
  sectionId: number
  offset: number
}

/** What a change did, by the rulings' ids. Its undoing is the change that swaps the two lists. */
export interface RulingChange {
  made: number[]
  withdrawn: number[]
  /** Where each section that has gone now begins. */
  moved: Record<number, SectionOffset>
}

/** The first and the last line, each by an offset within it. */
const chosenLines = z.strictObject({ sectionId: id, from: index, to: index })
/** `word` is the offset at which a verse is split. */
const choice = chosenLines.extend({ action: z.enum(LAYOUT_ACTIONS), alike: z.boolean(), word: index.optional() })

export type ChosenLines = z.infer<typeof chosenLines>
export type LayoutChoice = z.infer<typeof choice>

export const rulingMessages = {
  /** Those in force, oldest first. */
  'rulings:list': { request: nothing, response: reply<SavedRuling[]>() },
  /** By id: the first line that each strikes. */
  'rulings:places': { request: z.array(id), response: reply<Record<number, CorrectedPlaces>>() },
  /** In the whole file, the chosen ones included. */
  'rulings:count-alike': { request: chosenLines, response: reply<number>() },
  /** `at` is where the first line now stands. */
  'rulings:make': { request: choice, response: reply<RulingChange & { at: SectionOffset; lines: number }>() },
  'rulings:change': {
    request: z.strictObject({ withdraw: z.array(id), restore: z.array(id) }),
    response: reply<RulingChange>(),
  },
}
