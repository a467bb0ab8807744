import { z } from 'zod'
import type { LineKind, Span } from '../text/document.ts'
import type { ScannedVerse } from '../verse/poem.ts'
import type { Figure } from '../verse/scansion.ts'
import type { SectionSummary } from './corpus.ts'
import { id, index, mode, reply, scope } from './message.ts'

/** A section among its neighbours, which may lie in the next work. */
export interface SectionPlace extends SectionSummary {
  corpusId: number
  documentId: number
  work: string
  author: string | null
  previousId: number | null
  nextId: number | null
}

/** A line, or as much of a very long paragraph as fits the page. `ends` and `figures` are offsets in `text`. */
export interface PageLine {
  kind: LineKind
  /** Where `text` begins in the section's text. */
  start: number
  text: string
  opensBlock: boolean
  /** Its number within the section, from 1. The parts of a verse that speakers share have the same. */
  verse: number | null
  continuesVerse: boolean
  /** The whole verse's syllables in the page's mode, on the verse's last part. */
  count: number | null
  /** Just after each syllable's last letter. */
  ends: number[]
  /** Unified, as they are counted: one for each of `ends`. */
  syllables: string[]
  figures: Figure[]
}

export interface Page {
  section: SectionPlace
  /** From 0. */
  number: number
  pageCount: number
  lines: PageLine[]
  /** The metrical reading of the page's verses, by number. It is the same in every mode. */
  scansions: Record<number, ScannedVerse>
}

/** A stretch of a section's text. */
export interface Passage extends Span {
  sectionId: number
}

/** A verse, or a few words of prose, with what is needed to cite it and to open it. */
export interface Citation {
  work: string
  section: string | null
  verse: number | null
  text: string
  /** In `text`. */
  matches: Span[]
  /** The first match. */
  passage: Passage
}

const target = z.union([z.strictObject({ page: index }), z.strictObject({ verse: id }), z.strictObject({ offset: index })])

/** Which page of a section: by its number, or by a verse or a character on it. Past the end, it is the last. */
export type PageTarget = z.infer<typeof target>

export const readerMessages = {
  'section:read': { request: z.strictObject({ sectionId: id, mode, target }), response: reply<Page>() },
  /** In reading order. When they are too many, those from `fromSectionId` on are kept. A new search ends the last. */
  'text:find': {
    request: z.strictObject({ scope, query: z.string().min(1).max(200), fromSectionId: id }),
    response: reply<{ passages: Passage[]; first: number; more: boolean }>(),
  },
}
