import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import Sqlite from 'better-sqlite3'
import { MIGRATIONS } from './migrations/index.ts'

export type Database = Sqlite.Database

/** "TRZA", which marks the file as ours. */
const APPLICATION_ID = 0x54525a41

export function openDatabase(path: string, migrations: readonly string[] = MIGRATIONS): Database {
  mkdirSync(dirname(path), { recursive: true })
  const database = new Sqlite(path)
  try {
    const format = database.pragma('user_version', { simple: true }) as number
    if (format > migrations.length) throw new Error('it was made by a newer version of Terzina. Update Terzina.')
    database.pragma('journal_mode = WAL')
    database.pragma('synchronous = FULL')
    database.pragma('foreign_keys = ON')
    for (let next = format; next < migrations.length; next++) {
      atomically(database, () => {
        database.exec(migrations[next])
        database.pragma(`application_id = ${APPLICATION_ID}`)
        database.pragma(`user_version = ${next + 1}`)
      })
    }
    return database
  } catch (error) {
    database.close()
    throw error
  }
}

export function atomically<Result>(database: Database, work: () => Result): Result {
  return database.transaction(work)()
}
