import type { CommandId } from './commands.ts'
import type { LibraryFault } from './library.ts'
import type { Activity } from './window.ts'
import type { Message } from '../language/message.ts'

/** What the main process tells the window unasked. */
export interface Events {
  command: CommandId
  activities: Activity[]
  /** Texts or results have changed: whatever shows them should ask again. */
  'library:changed': null
  /** The library could not be opened, or was found to be damaged. */
  'library:closed': LibraryFault
  /** Another library is taking its place, and the window is about to be loaded again. */
  'library:replaced': null
  /** The user has opened a corpus from outside the window. */
  'corpus:opened': number
  /** Work that no request is waiting for has failed. */
  problem: Message
}
