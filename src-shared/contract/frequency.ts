import { z } from 'zod'
import type { FrequencyRow } from '../statistics/frequency.ts'
import type { OrderStatistics } from '../statistics/order-statistics.ts'
import { index, mode, reply, scope } from './message.ts'
import type { Citation } from './reader.ts'

export interface FrequencySummary extends OrderStatistics {
  top: FrequencyRow[]
  /** Enough of the ranks to draw them all on a log scale. */
  curve: FrequencyRow[]
}

const cursor = z.strictObject({ section: index, skip: index })

/** Where a list of citations goes on. */
export type Cursor = z.infer<typeof cursor>

export const frequencyMessages = {
  'frequency:summary': { request: z.strictObject({ scope, mode }), response: reply<FrequencySummary>() },
  'frequency:rows': {
    request: z.strictObject({
      scope,
      mode,
      filter: z.string().max(100),
      sort: z.enum(['syllable', 'count', 'frequency', 'rank']),
      descending: z.boolean(),
      offset: index,
      limit: z.int().min(1).max(1000),
    }),
    response: reply<{ rows: FrequencyRow[]; total: number }>(),
  },
  'frequency:citations': {
    request: z.strictObject({ scope, mode, syllable: z.string().min(1).max(10_000), from: cursor }),
    response: reply<{ count: number; citations: Citation[]; next: Cursor | null }>(),
  },
}
