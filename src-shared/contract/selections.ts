import { z } from 'zod'
import { isWellFormed } from '../text/fields.ts'
import type { Condition, Scope, Selection } from '../text/selection.ts'
import { id, nothing, reply, selection } from './message.ts'

/** Its scopes are those of its members that the library has now. */
export interface SavedSelection extends Selection {
  id: number
  name: string
  /** Null if its conditions choose from whatever the library holds. Each poem is a member of its own. */
  members: ChosenMember[] | null
  /** The names of the members that the library does not have now. */
  gone: string[]
}

export interface Selections {
  saved: SavedSelection[]
  /** The whole library, with a file that is in two corpora only once. */
  library: Scope[]
}

export interface Coverage {
  workIds: number[]
  verses: number
  paragraphs: number
  /** Values that none of the scopes' works has, which are likely to be mistyped. */
  unmet: Condition[]
}

export interface ListedPoem {
  ref: string
  title: string | null
  incipit: string | null
}

const name = z.string().trim().min(1).max(200)
const condition = z
  .strictObject({ field: name, values: z.array(name).min(1), not: z.boolean() })
  .refine((one) => isWellFormed(one))
const member = z.strictObject({ level: z.enum(['corpus', 'work']), id, poems: z.array(z.string()).min(1).optional() })
/** Null for the whole library. */
const members = z.array(member).nullable()

const draft = z.strictObject({
  /** Null for a new one. */
  id: id.nullable(),
  name,
  members,
  where: z.array(condition),
  /** Otherwise they stay, and count again if their files come back. */
  dropsGone: z.boolean(),
})

export type SelectionDraft = z.infer<typeof draft>
export type ChosenMember = z.infer<typeof member>

export const selectionMessages = {
  'selection:list': { request: nothing, response: reply<Selections>() },
  /** Answers with its id. */
  'selection:save': { request: draft, response: reply<number>() },
  'selection:remove': { request: z.strictObject({ id }), response: reply<void>() },
  /** The scopes that these members would have, once saved. */
  'selection:scopes': { request: z.strictObject({ members }), response: reply<Scope[]>() },
  'selection:coverage': { request: z.strictObject({ selection }), response: reply<Coverage>() },
  'work:poems': { request: z.strictObject({ workId: id }), response: reply<ListedPoem[]>() },
}
