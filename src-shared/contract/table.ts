import { z } from 'zod'
import { index } from './message.ts'

/** Spread into the request of a message that fills a table. */
export const rowRange = {
  sortBy: z.string().max(100).nullable(),
  descending: z.boolean(),
  offset: index,
  limit: z.int().min(1).max(1000),
}
