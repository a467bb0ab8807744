import { z } from 'zod'
import { nothing, reply } from './message.ts'

/** What the user has written into a view, such as a list of stopwords. Each `value` is JSON. */
const typed = z.strictObject({ name: z.string().min(1).max(100), value: z.string().max(10_000_000) })

export type Typed = z.infer<typeof typed>

export const typedMessages = {
  'typed:list': { request: nothing, response: reply<Typed[]>() },
  'typed:save': { request: typed, response: reply<void>() },
}
