import { z } from 'zod'
import { VERDICTS } from '../analyses/echoes/reviews.ts'
import { NOTE_CHARACTERS } from './limits.ts'
import { index, reply } from './message.ts'

/** Fields that are not named here, such as a passage's place in the library, are dropped. */
const quotation = z.object({
  author: z.string().nullable(),
  work: z.string().nullable(),
  workId: z.string(),
  ref: z.string(),
  citation: z.string(),
  citedTitle: z.string(),
  text: z.string().min(1),
  marks: z.array(z.object({ start: index, end: index })),
})

/** What it leaves out stays as it was. */
const change = z.strictObject({
  echo: z.object({
    text: quotation,
    source: quotation,
    shared: z.array(z.string()),
    rhymeWords: z.array(z.string()),
    samePlace: z.boolean(),
    sameRhythm: z.boolean(),
    score: z.number(),
  }),
  verdict: z.enum(VERDICTS).nullable().optional(),
  note: z.string().max(NOTE_CHARACTERS).optional(),
})

export type ReviewChange = z.infer<typeof change>

export const echoMessages = {
  'echo:review': { request: change, response: reply<void>() },
}
