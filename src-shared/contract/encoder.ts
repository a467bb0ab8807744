import { z } from 'zod'
import { MODELS } from '../analyses/clustering/models.ts'
import { nothing, reply } from './message.ts'

/** Each answers with a model's folder. */
export const encoderMessages = {
  'encoder:downloaded': { request: nothing, response: reply<Record<string, string>>() },
  'encoder:download': {
    request: z.strictObject({ name: z.enum(MODELS.map(({ name }) => name)) }),
    response: reply<string>(),
  },
  'encoder:choose': { request: nothing, response: reply<string | null>() },
}
