import { z } from 'zod'
import type { FrequencyRow } from '../analyses/syllables/frequency.ts'
import type { OrderStatistics } from '../analyses/syllables/order-statistics.ts'
import { cursor, type Citations } from './citation.ts'
import { mode, reply, scope } from './message.ts'
import { rowRange, type Rows } from './table.ts'

export interface FrequencySummary extends OrderStatistics {
  top: FrequencyRow[]
  /** Enough of the ranks to draw them all on a log scale. */
  curve: FrequencyRow[]
}

export const frequencyMessages = {
  'frequency:summary': { request: z.strictObject({ scope, mode }), response: reply<FrequencySummary>() },
  'frequency:rows': {
    request: z.strictObject({ scope, mode, filter: z.string().max(100), ...rowRange }),
    response: reply<Rows<FrequencyRow>>(),
  },
  'frequency:citations': {
    request: z.strictObject({ scope, mode, syllable: z.string().min(1).max(10_000), from: cursor }),
    response: reply<Citations>(),
  },
}
