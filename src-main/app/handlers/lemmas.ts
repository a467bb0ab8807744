import type { lemmaMessages } from '../../../src-shared/contract/lemmas.ts'
import type { Handlers } from './handlers.ts'

export const lemmaHandlers: Handlers<typeof lemmaMessages> = {
  'lemmas:read': (request, { quick }) => quick.readLemmas(request),
}
