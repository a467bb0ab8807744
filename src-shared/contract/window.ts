import { z } from 'zod'
import { LANGUAGES } from '../language/catalogue.ts'
import { id, nothing, reply } from './message.ts'

/** Long work, which shows its progress and can be cancelled. */
export interface Activity {
  id: number
  title: string
  /** From 0 to 1, or null while the size of the work is unknown. */
  progress: number | null
}

const theme = z.enum(['system', 'light', 'dark'])
export type Theme = z.infer<typeof theme>

export const windowMessages = {
  'activity:list': { request: nothing, response: reply<Activity[]>() },
  'activity:cancel': { request: z.strictObject({ id }), response: reply<void>() },
  'clipboard:write': { request: z.strictObject({ text: z.string().max(1_000_000) }), response: reply<void>() },
  'window:appearance': { request: z.strictObject({ theme, language: z.enum(LANGUAGES) }), response: reply<void>() },
  /** Opens the system's dialog, and answers when the page is no longer needed. */
  'window:print': { request: nothing, response: reply<void>() },
  /** Which commands have something to act on now, and which are ticked. */
  'window:menu': {
    request: z.strictObject({
      enabled: z.array(z.string().max(100)).max(500),
      checked: z.array(z.string().max(100)).max(500),
    }),
    response: reply<void>(),
  },
}
