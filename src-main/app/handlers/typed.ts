import type { typedMessages } from '../../../src-shared/contract/typed.ts'
import type { Handlers } from './handlers.ts'

export const typedHandlers: Handlers<typeof typedMessages> = {
  'typed:list': (_, { library }) => library.listTyped(),
  'typed:save': (typed, { library }) => library.saveTyped(typed),
}
