import type { echoMessages } from '../../../src-shared/contract/echoes.ts'
import type { Handlers } from './handlers.ts'

export const echoHandlers: Handlers<typeof echoMessages> = {
  'echo:review': (change, { library }) => library.reviewEcho(change),
}
