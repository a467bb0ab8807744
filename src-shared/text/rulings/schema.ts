import { z } from 'zod'
import { LAYOUT_ACTIONS, type LayoutRuling } from './ruling.ts'

/** It also puts the fields in their order. */
export const layoutRuling: z.ZodType<LayoutRuling> = z.object({
  file: z.string().min(1),
  action: z.enum(LAYOUT_ACTIONS),
  line: z.string().trim().min(1),
  alike: z.boolean().optional(),
  before: z.string().optional(),
  after: z.string().optional(),
  twins: z.int().nonnegative().optional(),
  nth: z.int().positive().optional(),
  sample: z
    .string()
    .regex(/^(?:[0-9a-z]{1,7}(?: [0-9a-z]{1,7}){0,63})?$/)
    .optional(),
})
