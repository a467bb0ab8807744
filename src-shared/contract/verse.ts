import { z } from 'zod'
import type { Explanation } from '../verse/explanation.ts'
import type { ScannedVerse } from '../verse/poem.ts'
import { SCRATCH_CHARACTERS } from './limits.ts'
import { id, mode, reply } from './message.ts'
import type { SetText } from './reader.ts'

export interface ExplainedVerse extends Explanation {
  verse: ScannedVerse
}

const text = z.string().max(SCRATCH_CHARACTERS)

/** An explanation is null when there is no such verse. */
export const verseMessages = {
  'verse:explain': { request: z.strictObject({ sectionId: id, verse: id }), response: reply<ExplainedVerse | null>() },
  'scratch:scan': { request: z.strictObject({ text, mode }), response: reply<SetText>() },
  'scratch:explain': { request: z.strictObject({ text, verse: id }), response: reply<ExplainedVerse | null>() },
}
