import { z } from 'zod'
import { MODES } from '../syllables/mode.ts'
import { isSelection, type Selection } from '../text/selection.ts'

/** Gives a message's response a type. Only requests are checked at run time, since only the window is distrusted. */
export function reply<Response>(): Response {
  return undefined as Response
}

export const nothing = z.undefined()
export const id = z.int().positive()
export const index = z.int().nonnegative()
export const mode = z.enum(MODES)
export const selection = z.custom<Selection>(isSelection)
/** The rest is checked by the query's own parameters, in the worker that has loaded them. */
export const queryRequest = z.looseObject({ selection })
