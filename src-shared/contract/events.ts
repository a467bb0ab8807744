import type { CommandId } from './commands.ts'
import type { Activity } from './window.ts'

/** What the main process tells the window unasked. */
export interface Events {
  command: CommandId
  activities: Activity[]
  /** Texts or results have changed: whatever shows them should ask again. */
  'library:changed': null
  /** The user has opened a corpus from outside the window. */
  'corpus:opened': number
  /** Work that no request is waiting for has failed. */
  problem: string
}
