import type { rulingMessages } from '../../../src-shared/contract/rulings.ts'
import type { Handlers } from './handlers.ts'

// The window refreshes the library itself, once it has moved the reader off any section that has gone.
export const rulingHandlers: Handlers<typeof rulingMessages> = {
  'rulings:list': (_, { library }) => library.rulingsInForce(),
  'rulings:places': (ids, { finder }) => finder.citeRulings(ids),
  'rulings:count-alike': (lines, { library }) => library.countLinesAlike(lines),
  'rulings:make': (choice, { library }) => library.makeRulings(choice),
  'rulings:change': (change, { library }) => library.changeRulings(change),
}
