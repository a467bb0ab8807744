// Reads the files' postings of one index. The last index stays in memory, since one search is usually followed by another.
import { ENGINE_VERSION } from '../../src-shared/version.ts'
import type { Database } from './database.ts'

/** The words of a million verses, with their lemmas, take two thirds of this. */
const HELD_BYTES = 64 << 20

interface Held {
  name: string
  /** SQLite's count of changed rows, when these were read. */
  changes: unknown
  bytes: number
  byFile: Map<string, Uint8Array>
}

const lastRead = new WeakMap<Database, Held>()

/** Gives undefined for a file that has no such postings, or is no longer at that revision. */
export function indexReader(
  database: Database,
  name: string,
  { holds }: { holds: boolean },
): (id: number, revision: number) => Uint8Array | undefined {
  const [changes, last] = [database.prepare('SELECT total_changes()').pluck().get(), lastRead.get(database)]
  const held: Held =
    last?.name === name && last.changes === changes ? last : { name, changes, bytes: 0, byFile: new Map() }
  if (holds) lastRead.set(database, held)
  else lastRead.delete(database)
  const read = database
    .prepare<unknown[], Uint8Array>(
      `SELECT data FROM document_result JOIN document ON id = owner_id
       WHERE owner_id = ? AND revision = ? AND analysis = ? AND document_result.engine_version = ${ENGINE_VERSION}`,
    )
    .pluck()
  return (id, revision) => {
    const known = held.byFile.get(`${id} ${revision}`)
    if (known) return known
    const data = read.get(id, revision, name)
    if (data && (held.bytes += data.length) <= HELD_BYTES) held.byFile.set(`${id} ${revision}`, data)
    return data
  }
}
