import type { lookUpMessages } from '../../../src-shared/contract/look-up.ts'
import type { Handlers } from './handlers.ts'

export const lookUpHandlers: Handlers<typeof lookUpMessages> = {
  'library:look-up': (request, { finder }) => finder.lookUp(request),
  'verse:look-up': (request, { finder }) => finder.lookUpVerse(request),
}
