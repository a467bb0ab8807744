import { z } from 'zod'
import type { Passage } from '../analyses/citation.ts'
import { type Rows } from '../table/rows-in-range.ts'
import type { Cited } from '../text/citing.ts'
import type { Span } from '../text/document.ts'
import type { Message } from '../language/message.ts'
import { id, index, nothing, reply, selection } from './message.ts'
import { rowRange } from './table.ts'

export const LONGEST_REPLACEMENT = 200

const replacement = z
  .string()
  .min(1)
  .max(LONGEST_REPLACEMENT)
  .regex(/^\P{Cc}*$/u)

/** Offsets are in a section's text as it was read, which no accepted change moves. */
const word = { sectionId: id, start: index, found: z.string().min(1) }
/** A null replacement leaves the word as it is, for good. */
const decision = z.strictObject({ ...word, replacement: replacement.nullable() })

export type Decision = z.infer<typeof decision>

/** The lines around a word, as they now stand, with the edition's numbers. */
export interface Surroundings {
  lines: { text: string; verse: string | null; matches: Span[] }[]
  passage: Passage
}

/** Line and column are those of the text as it was read. They are null when its words are no longer in the file. */
export interface Change extends Cited {
  id: number
  document: string
  line: number | null
  column: number | null
  word: string
  replacement: string | null
  section: string | null
  verse: number | null
  passage: Passage | null
}

export interface WordListSummary {
  id: number
  name: string
  size: number
}

export const proofreadingMessages = {
  'proof:surroundings': { request: z.strictObject(word), response: reply<Surroundings>() },
  /** From a start in the text as it is shown. Null if a decision already stands on those words. */
  'proof:locate': { request: z.strictObject(word), response: reply<{ start: number; citation: string } | null>() },
  'proof:decide': { request: z.array(decision), response: reply<number[]>() },
  'proof:withdraw': { request: z.array(id), response: reply<void>() },
  'proof:changes': {
    request: z.strictObject({ selection, ignored: z.boolean(), ...rowRange }),
    response: reply<Rows<Change>>(),
  },
  'proof:export-text': { request: z.strictObject({ documentId: id }), response: reply<string | null>() },
  /** Gives the new folder. */
  'proof:export-texts': { request: z.strictObject({ selection }), response: reply<string | null>() },
  'proof:export-changes': {
    request: z.strictObject({ selection, excel: z.boolean() }),
    response: reply<string | null>(),
  },
  'proof:dictionaries': { request: nothing, response: reply<{ lists: WordListSummary[]; words: string[] }>() },
  'proof:set-word': {
    request: z.strictObject({ word: z.string().min(1).max(LONGEST_REPLACEMENT).regex(/^\S+$/), known: z.boolean() }),
    response: reply<void>(),
  },
  'proof:export-words': { request: nothing, response: reply<string | null>() },
  'proof:add-list': {
    request: z.enum(['file', 'folder']),
    response: reply<{ id: number; warnings: Message[] } | null>(),
  },
  'proof:remove-list': { request: id, response: reply<void>() },
}
