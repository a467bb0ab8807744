import { message, type Message } from '../language/message.ts'
import { nothing, reply } from './message.ts'

/** Why the library cannot be opened, or why a change to it could not be saved. */
export interface LibraryFault {
  kind: 'newer' | 'foreign' | 'damaged' | 'upgrade' | 'full' | 'read-only' | 'busy' | 'disk'
  path: string
  /** In the words of SQLite or of the system. */
  detail: string
}

/** Those that replace or reopen the library load the window again, and so may never be answered. */
export const libraryMessages = {
  /** Null while the library is open. */
  'library:fault': { request: nothing, response: reply<LibraryFault | null>() },
  'library:reopen': { request: nothing, response: reply<void>() },
  'library:reveal': { request: nothing, response: reply<void>() },
  /** Gives the backup's path, or null if the user declines. */
  'library:backUp': { request: nothing, response: reply<string | null>() },
  'library:restore': { request: nothing, response: reply<void>() },
  /** Puts the library aside, and makes a new one from what can be saved of the user's own work. */
  'library:rebuild': { request: nothing, response: reply<void>() },
}

export function faultMessage({ kind, path }: LibraryFault): Message {
  return message('libraryFault', { cause: message(`fault:${kind}`), path, advice: message(`advice:${kind}`) })
}
