import { z } from 'zod'
import { MODES } from '../syllables/mode.ts'

/** Gives a message's response a type. Only requests are checked at run time, since only the window is distrusted. */
export function reply<Response>(): Response {
  return undefined as Response
}

export const nothing = z.undefined()
export const id = z.int().positive()
export const index = z.int().nonnegative()
export const mode = z.enum(MODES)
export const scope = z.strictObject({ level: z.enum(['corpus', 'document', 'section']), id })

/** What a table, a search or an export covers: a corpus, a work or a canto. */
export type Scope = z.infer<typeof scope>
