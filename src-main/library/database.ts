import { accessSync, constants, existsSync, mkdirSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import Sqlite from 'better-sqlite3'
import { FaultError, faultOf } from './faults.ts'
import { APPLICATION_ID, formatOf } from './file-format.ts'
import { BACKUP_EXTENSION, installSuccessor, makeWhole, newBackupPath, ownWorkPath } from './folder.ts'
import { MIGRATIONS } from './migrations/index.ts'

export type Database = Sqlite.Database

/** The log grows to the size of the largest transaction, and is cut back to this. */
const LOG_BYTES = 16 << 20

const PAGE_BYTES = 16 << 10
const STATEMENTS_KEPT = 500

/** Compiles each statement once. That takes longer than running most of them. */
class Connection extends Sqlite {
  readonly #statements = new Map<string, Sqlite.Statement>()

  override prepare(sql: string): never {
    let statement = this.#statements.get(sql)
    if (statement?.reader && !statement.busy) statement.pluck(false).raw(false)
    if (!statement || statement.busy) {
      if (this.#statements.size >= STATEMENTS_KEPT) this.#statements.clear()
      this.#statements.set(sql, (statement = super.prepare(sql)))
    }
    return statement as never
  }
}

/** Makes the library, or brings it up to date. A file that is not ours to change is refused before it is opened. */
export function openDatabase(path: string, migrations: readonly string[] = MIGRATIONS): Database {
  mkdirSync(dirname(path), { recursive: true })
  installSuccessor(path)
  const format = formatOf(path, migrations.length)
  if (format === 0 && existsSync(ownWorkPath(path))) {
    throw new FaultError({ kind: 'damaged', path, detail: 'the file is empty or missing' })
  }
  // SQLite would open it for reading, and fail only when the first correction was made.
  if (existsSync(path)) accessSync(path, constants.W_OK)
  const database: Database = new Connection(path)
  try {
    // A look-up reads megabytes of postings, and each page of them is a call to the system.
    if (format === 0) database.pragma(`page_size = ${PAGE_BYTES}`)
    // So that the room of a corpus that is removed goes back to the disk.
    if (format === 0) database.pragma('auto_vacuum = INCREMENTAL')
    database.pragma('journal_mode = WAL')
    database.pragma(`journal_size_limit = ${LOG_BYTES}`)
    database.pragma('synchronous = FULL')
    // Or a migration that rebuilds a table would delete the rows that refer to it.
    database.pragma('foreign_keys = OFF')
    for (let next = format + 1; next <= migrations.length; next++) {
      const backup = format > 0 ? newBackupPath(path, `format-${next - 1}`, `.${BACKUP_EXTENSION}`) : null
      if (backup) makeWhole(backup, (unfinished) => copyInto(database, unfinished))
      try {
        migrate(database, next, migrations[next - 1])
      } catch (error) {
        // The library is as it was, and each start would leave one more copy of it.
        if (backup) rmSync(backup)
        throw new FaultError(faultOf(error, path) ?? { kind: 'upgrade', path, detail: (error as Error).message })
      }
    }
    database.pragma('foreign_keys = ON')
    return database
  } catch (error) {
    database.close()
    throw error
  }
}

function migrate(database: Database, format: number, sql: string): void {
  atomically(database, () => {
    database.exec(sql)
    if (database.prepare('PRAGMA foreign_key_check').get()) throw new Error(`format ${format} leaves rows orphaned`)
    database.pragma(`application_id = ${APPLICATION_ID}`)
    database.pragma(`user_version = ${format}`)
  })
}

/** The database as it stands at one moment, log included, in one compact file. */
export function copyInto(database: Database, path: string): void {
  database.prepare('VACUUM INTO ?').run(path)
}

/** Reads the whole file, or the whole of one table. */
export function checkIntegrity(database: Database, table?: string): void {
  const verdict = database.pragma(`integrity_check(${table ?? 1})`, { simple: true }) as string
  if (verdict !== 'ok') throw new FaultError({ kind: 'damaged', path: database.name, detail: verdict })
}

export function atomically<Result>(database: Database, work: () => Result): Result {
  return database.transaction(work)()
}
