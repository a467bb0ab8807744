import { z } from 'zod'
import type { Span } from '../text/document.ts'
import type { Comparison } from '../verse/attempt.ts'
import type { Boundary, FullExplanation } from '../verse/explanation.ts'
import type { ScannedVerse } from '../verse/poem.ts'
import type { VerseEnjambement } from '../verse/record.ts'
import type { RhymeFigure } from '../verse/rhyme/figures.ts'
import type { StanzaLink } from '../verse/rhyme/stanza-links.ts'
import type { Reading } from '../verse/scansion.ts'
import { SCRATCH_CHARACTERS } from './limits.ts'
import { id, index, mode, reply } from './message.ts'
import type { PoemFacts, SetText } from './reader.ts'

export interface ExplainedVerse extends FullExplanation {
  verse: ScannedVerse
  enjambement: VerseEnjambement | null
  /** The `words` of a correction to it. */
  words: string
  /** Where its caesura may be put: the correction's `at`, the syllables before it, and the word that it follows. */
  caesuras: { at: number; after: number; word: string }[]
  /** The rhyme letters that it may be given. */
  letters: string[]
  poem: PoemFacts
  /** Absent for a verse that ends in a later scene. */
  rhymes?: RhymeFacts
}

export interface RhymeFacts {
  figures: RhymeFigure[]
  /** Of its stanza with the one before. */
  links: StanzaLink[]
}

/** A word as a dictionary divides it, with any words that an elision binds to it. The span is in its section. */
export interface ExplainedWord extends Span {
  text: string
  /** They join to `text`. A word with no vowel has none. */
  syllables: string[]
  /** Which of them is stressed, from 1. Null when the last word has no vowel, and for a monosyllable,
   * whose stress depends on the sentence. */
  stress: number | null
  boundaries: Boundary[]
}

/** A student's attempt at a verse, beside the scanner's reading. The comparison is null if the letters are not the verse's. */
export interface CheckedAttempt {
  comparison: Comparison | null
  reading: Pick<Reading, 'syllables' | 'stresses'>
}

export const pasted = z.strictObject({ text: z.string().max(SCRATCH_CHARACTERS), hasTitle: z.boolean().optional() })
const attempt = z.strictObject({ syllables: z.array(z.string().max(1000)).max(1000), stresses: z.array(id).max(1000) })

/** An explanation is null when there is no such verse or word. */
export const verseMessages = {
  'verse:explain': { request: z.strictObject({ sectionId: id, verse: id }), response: reply<ExplainedVerse | null>() },
  /** The word that holds the character at `offset`, or that ends just before it. */
  'word:explain': {
    request: z.strictObject({ sectionId: id, offset: index }),
    response: reply<ExplainedWord | null>(),
  },
  'scratch:scan': { request: pasted.extend({ mode }), response: reply<SetText>() },
  'scratch:explain': { request: pasted.extend({ verse: id }), response: reply<ExplainedVerse | null>() },
  'scratch:check': { request: pasted.extend({ verse: id, attempt }), response: reply<CheckedAttempt | null>() },
}
