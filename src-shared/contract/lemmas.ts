import { z } from 'zod'
import type { TaggedWord } from '../layers/tags.ts'
import type { Span } from '../text/document.ts'
import type { lemmaAnchors } from '../verse/lemma-rulings.ts'
import { id, index, reply } from './message.ts'

/** A word in its section, as it is read there. */
export interface PlacedWord extends TaggedWord, Span {
  /** As it is printed. */
  text: string
  /** What a correction of it is tied to. Null for a word of another alphabet. */
  anchors: ReturnType<typeof lemmaAnchors>
  isCorrected: boolean
}

export const lemmaMessages = {
  /** The words of a verse, or those that a stretch of the section's text touches. */
  'lemmas:read': {
    request: z.union([
      z.strictObject({ sectionId: id, verse: id }),
      z.strictObject({ sectionId: id, start: index, end: index }),
    ]),
    response: reply<PlacedWord[]>(),
  },
}
