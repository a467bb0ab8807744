import { z } from 'zod'
import type { Passage } from '../analyses/citation.ts'
import { id, index, reply } from './message.ts'

export interface FoundWork {
  corpusId: number
  workId: number
  name: string
  author: string | null
}

export interface FoundPoet {
  name: string
  works: number
  first: FoundWork
}

export interface FoundVerse {
  citation: string
  /** Its poem's, where the poem was found by its title or its first line. */
  title: string | null
  text: string
  passage: Passage
}

/** A work or a poem lacks the numbers that were typed. */
export interface MissingVerse {
  within: string
  numbers: string[]
  /** The ref of its last verse. */
  last: string
}

/** The best of each kind, best first. */
export interface Found {
  cited: FoundVerse[]
  missing: MissingVerse[]
  poets: FoundPoet[]
  works: FoundWork[]
  poems: FoundVerse[]
}

const typed = z.string().max(200)

export const lookUpMessages = {
  /** In the whole library. `workId` is being read: it comes first, and bare numbers cite it. */
  'library:look-up': { request: z.strictObject({ typed, workId: id.nullable() }), response: reply<Found>() },
  /** The numbers count within the poem that stands at `offset`. Null if none were typed. */
  'verse:look-up': {
    request: z.strictObject({ typed, sectionId: id, offset: index }),
    response: reply<FoundVerse | MissingVerse | null>(),
  },
}
