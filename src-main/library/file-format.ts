import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import type { LibraryFault } from '../../src-shared/contract/library.ts'
import { FaultError } from './faults.ts'

/** "TRZA", which marks the file as ours. */
export const APPLICATION_ID = 0x54525a41

/** See https://www.sqlite.org/fileformat.html#the_database_header */
const HEADER = { magic: 'SQLite format 3\0', pageSize: 16, userVersion: 60, applicationId: 68, length: 100 }

interface Marks {
  format: number
  owner: number
  isBlank: boolean
}

/**
 * The format of the library at `path`, or 0 if there is none yet. Throws for a file that we must not open. It writes
 * nothing: merely to close a connection that may write would move the log into the file.
 */
export function formatOf(path: string, latest: number): number {
  const refuse = (kind: LibraryFault['kind'], detail: string): never => {
    throw new FaultError({ kind, path, detail })
  }
  const check = ({ format, owner, isBlank }: Marks): number => {
    if (owner !== APPLICATION_ID && !isBlank) refuse('foreign', `application id ${owner}`)
    return format > latest ? refuse('newer', `format ${format}; this version reads up to ${latest}`) : format
  }
  if (sizeOf(path) === 0) return 0
  const format = check(marksInHeader(path) ?? refuse('damaged', 'the file is not a database'))
  // After a crash the log can hold a later header than the file does.
  return sizeOf(`${path}-wal`) > 0 ? check(marksWithLog(path)) : format
}

function sizeOf(path: string): number {
  return existsSync(path) ? statSync(path).size : 0
}

function marksInHeader(path: string): Marks | null {
  const header = Buffer.alloc(HEADER.length)
  const file = openSync(path, 'r')
  try {
    readSync(file, header)
  } finally {
    closeSync(file)
  }
  if (header.toString('latin1', 0, HEADER.magic.length) !== HEADER.magic) return null
  const [format, owner] = [header.readUInt32BE(HEADER.userVersion), header.readUInt32BE(HEADER.applicationId)]
  // A file of one page has no table.
  return { format, owner, isBlank: format + owner === 0 && sizeOf(path) <= header.readUInt16BE(HEADER.pageSize) }
}

function marksWithLog(path: string): Marks {
  const database = new Sqlite(path, { readonly: true })
  try {
    const [format, owner] = ['user_version', 'application_id'].map(
      (name) => database.pragma(name, { simple: true }) as number,
    )
    return { format, owner, isBlank: format + owner === 0 && !database.prepare('SELECT 1 FROM sqlite_schema').get() }
  } finally {
    database.close()
  }
}
