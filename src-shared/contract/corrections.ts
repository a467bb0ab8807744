import { z } from 'zod'
import { CORRECTION_ACTIONS, CORRECTION_SCOPES, type Correction } from '../verse/correction.ts'
import { id, index, nothing, reply } from './message.ts'
import type { RulingChange } from './rulings.ts'

export interface SavedCorrection extends Correction {
  id: number
}

/** What a change did, by the corrections' ids. Its undoing is the change that swaps the two. */
export interface CorrectionChange {
  made: number[]
  withdrawn: number[]
}

const correction = z.strictObject({
  scope: z.enum(CORRECTION_SCOPES),
  words: z.string().min(1).max(100_000),
  at: index,
  action: z.enum(CORRECTION_ACTIONS),
})

export const correctionMessages = {
  /** Those in force, oldest first. */
  'corrections:list': { request: nothing, response: reply<SavedCorrection[]>() },
  /** A new correction also withdraws those that ruled on the same thing. */
  'corrections:change': {
    request: z.strictObject({ add: z.array(correction), withdraw: z.array(id), restore: z.array(id) }),
    response: reply<CorrectionChange>(),
  },
  /** Null if the user chooses no file. */
  'corrections:import': {
    request: nothing,
    response: reply<{ corrections: CorrectionChange; rulings: RulingChange } | null>(),
  },
  'corrections:export': { request: nothing, response: reply<string | null>() },
}
