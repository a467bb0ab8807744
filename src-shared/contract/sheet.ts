import { z } from 'zod'
import { SHEET_FORMATS } from '../analyses/sheet/file.ts'
import type { Sheet } from '../analyses/sheet/sheet.ts'
import { LANGUAGES } from '../language/catalogue.ts'
import { id, reply } from './message.ts'
import { pasted } from './verse.ts'

/** The poem is the one that holds `verse`, or else the next. */
const request = z.strictObject({
  source: z.union([z.strictObject({ sectionId: id }), pasted]),
  verse: id,
  language: z.enum(LANGUAGES),
  exercise: z.boolean(),
})

export interface ShownSheet {
  /** All those of the source, each with its first verse. */
  poems: { title: string; first: number }[]
  sheet: Sheet
}

export const sheetMessages = {
  'sheet:read': { request, response: reply<ShownSheet>() },
  /** Asks where to save, and answers with the path, or with null if the user declines. */
  'sheet:export': {
    request: request.extend({ name: z.string().max(1000), format: z.enum(SHEET_FORMATS) }),
    response: reply<string | null>(),
  },
}
