import { z } from 'zod'
import { correctionSchema } from '../verse/correction-schema.ts'
import type { Correction } from '../verse/correction.ts'
import { id, nothing, reply } from './message.ts'
import type { RulingChange } from './rulings.ts'

export type SavedCorrection = Correction & { id: number }

/** What a change did, by the corrections' ids. Its undoing is the change that swaps the two. */
export interface CorrectionChange {
  made: number[]
  withdrawn: number[]
}

export const correctionMessages = {
  /** Those in force, oldest first. */
  'corrections:list': { request: nothing, response: reply<SavedCorrection[]>() },
  /** A new correction also withdraws those that ruled on the same thing. */
  'corrections:change': {
    request: z.strictObject({ add: z.array(correctionSchema), withdraw: z.array(id), restore: z.array(id) }),
    response: reply<CorrectionChange>(),
  },
  /** Null if the user chooses no file. */
  'corrections:import': {
    request: nothing,
    response: reply<{ corrections: CorrectionChange; rulings: RulingChange } | null>(),
  },
  'corrections:export': { request: nothing, response: reply<string | null>() },
}
