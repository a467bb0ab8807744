import { z } from 'zod'
import type { Span } from '../text/document.ts'
import { index } from './message.ts'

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
  /** A few words to show beside it. */
  note?: string
  /** The first match. */
  passage: Passage
}

export const cursor = z.strictObject({ section: index, skip: index })

/** Where a list of citations goes on: at a section of the scope, counted from 0, after some of its citations. */
export type Cursor = z.infer<typeof cursor>

export interface Citations {
  /** The matches in the whole list. A citation may hold several. */
  count: number
  citations: Citation[]
  next: Cursor | null
}
