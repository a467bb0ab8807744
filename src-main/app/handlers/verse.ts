import type { verseMessages } from '../../../src-shared/contract/verse.ts'
import type { Handlers } from './handlers.ts'

export const verseHandlers: Handlers<typeof verseMessages> = {
  'verse:explain': (request, { quick }) => quick.explainVerse(request),
  'word:explain': (request, { quick }) => quick.explainWord(request),
  'scratch:scan': (request, { quick }) => quick.scanScratch(request),
  'scratch:explain': (request, { quick }) => quick.explainScratch(request),
  'scratch:check': (request, { quick }) => quick.checkAttempt(request),
}
