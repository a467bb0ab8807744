import { z } from 'zod'
import { FACTS, LONGEST_FACT } from '../text/catalogue/work-facts.ts'
import { id, reply } from './message.ts'

const value = z.string().trim().max(LONGEST_FACT)

const catalogueEdit = z.strictObject({
  workIds: z.array(id).min(1),
  /** As they are typed. An empty one takes the fact away, and null gives it back to the file. */
  facts: z.partialRecord(z.enum(FACTS), value.nullable()),
  /** An empty one is removed. */
  fields: z.record(z.string().trim().min(1).max(200), z.string().trim()),
})

export type CatalogueEdit = z.infer<typeof catalogueEdit>

export interface CatalogueImport {
  /** How many works it changed. */
  changed: number
  /** What the rows that match no work have as their file. */
  unmatched: string[]
}

export const catalogueMessages = {
  /** Whatever it does not name stays as it is. */
  'catalogue:edit': { request: catalogueEdit, response: reply<void>() },
  /** Asks for a CSV file. Null if the user declines. */
  'catalogue:import': { request: z.strictObject({ corpusId: id }), response: reply<CatalogueImport | null>() },
}
