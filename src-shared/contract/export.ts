import { z } from 'zod'
import { queryRequest, reply } from './message.ts'

const MAX_PICTURE_BYTES = 50_000_000

/** Whether a note of method is written beside the file. */
const note = z.boolean().optional()

/** Sentences for that note, on how the figures were reached. */
const remarks = z.array(z.string().max(10_000)).max(20).optional()

/** The request that a table's or a chart's figures answer. */
const asked = z.record(z.string(), z.json()).optional()

/** Each asks the user where to save, and answers with the path, or with null if they decline. */
export const exportMessages = {
  /** What a query's command prints. `title` names the file. */
  'export:query': {
    request: z.strictObject({
      name: z.string().max(100),
      title: z.string().max(1000),
      request: queryRequest,
      note,
      remarks,
    }),
    response: reply<string | null>(),
  },
  /** The window as it would be printed. */
  'export:pdf': { request: z.strictObject({ name: z.string() }), response: reply<string | null>() },
  'export:table': {
    request: z.strictObject({
      name: z.string().max(1000),
      columns: z.array(z.string()),
      rows: z.array(z.array(z.union([z.string(), z.number(), z.boolean(), z.null()]))),
      excel: z.boolean(),
      asked,
      note,
      remarks,
    }),
    response: reply<string | null>(),
  },
  'export:chart': {
    request: z.strictObject({
      name: z.string().max(1000),
      format: z.enum(['png', 'svg']),
      picture: z.instanceof(Uint8Array).refine((bytes) => bytes.length <= MAX_PICTURE_BYTES),
      asked,
      note,
      remarks,
    }),
    response: reply<string | null>(),
  },
}
