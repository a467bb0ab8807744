// Whole copies of a library. They take seconds, so workers make them, each with a connection of its own.
import Sqlite from 'better-sqlite3'
import { checkIntegrity, copyInto, openDatabase, type Database } from './database.ts'
import { FaultError } from './faults.ts'
import { formatOf } from './file-format.ts'
import { makeWhole } from './folder.ts'
import { MIGRATIONS } from './migrations/index.ts'
import { insertOwnWork, rescueOwnWork } from './own-work.ts'

export interface Holdings {
  corpora: number
  corrections: number
}

/** For a backup, and for its restoring. A damaged library is never copied. */
export function copyLibrary(from: string, to: string): Holdings {
  if (formatOf(from, MIGRATIONS.length) === 0) throw new FaultError({ kind: 'foreign', path: from, detail: 'empty' })
  return closing(new Sqlite(from, { readonly: true }), (source) => {
    // Left to itself, the copying can report damage as a full disk.
    checkIntegrity(source)
    makeWhole(to, (unfinished) => copyInto(source, unfinished))
  })
}

/** A new library with the user's own work. Its corpora are `importing`, so their files are read when it is opened. */
export function rebuildLibrary(from: string, to: string): Holdings {
  const work = rescueOwnWork(from)
  let holdings!: Holdings
  makeWhole(to, (unfinished) => {
    holdings = closing(openDatabase(unfinished), (database) => insertOwnWork(database, work))
  })
  return holdings
}

export function isLibrary(path: string): boolean {
  try {
    return formatOf(path, Infinity) > 0
  } catch {
    return false
  }
}

function closing(database: Database, work: (database: Database) => void): Holdings {
  try {
    work(database)
    return database
      .prepare<[], Holdings>(
        `SELECT (SELECT count(*) FROM corpus) AS corpora,
           (SELECT count(*) FROM correction WHERE withdrawn_at IS NULL) AS corrections`,
      )
      .get()!
  } finally {
    database.close()
  }
}
