import { Refusal } from '../../../src-shared/language/message.ts'
import type { Sought } from '../../../src-shared/layers/postings.ts'
import type { Scope } from '../../../src-shared/text/selection.ts'
import { ENGINE_VERSION } from '../../../src-shared/version.ts'
import { atomically, type Database } from '../database.ts'
import { indexReader } from '../index-reader.ts'
import { postingsSieve } from '../packed-postings.ts'
import { RESULT_TABLES, writeResults, type Owner, type PackedResults } from '../result-rows.ts'
import { DOCUMENTS_IN } from '../scope-filter.ts'
import { generationOf } from './corrections.ts'

/** A corpus or a document as it stood when work on it began. */
export interface Revision {
  level: 'corpus' | 'document'
  id: number
  revision: number
}

/** An answer stops at about this size, so that other queries get their turn. */
const ANSWER_BYTES = 4 << 20

/** For the first of `ids`, and as many more as fit. Null where there is none from this version of the engine. */
export function readResults(
  database: Database,
  { level, ids, name }: { level: Owner['level']; ids: number[]; name: string },
): (Uint8Array | null)[] {
  const sql = `SELECT data FROM ${RESULT_TABLES[level]} WHERE owner_id = ? AND analysis = ? AND engine_version = ?`
  const read = database.prepare<unknown[], Uint8Array>(sql).pluck()
  const results: (Uint8Array | null)[] = []
  for (let bytes = 0; results.length < ids.length && bytes < ANSWER_BYTES; bytes += results.at(-1)?.length ?? 0)
    results.push(read.get(ids[results.length], name, ENGINE_VERSION) ?? null)
  return results
}

/** The same for an index, without most of the keys that are not sought. */
export function readPostings(
  database: Database,
  request: { documents: Omit<Revision, 'level'>[]; name: string; sought: Omit<Sought, 'test'> },
): Uint8Array[] {
  // Whoever asks for every key keeps what is made of them, and will not ask again.
  const read = indexReader(database, request.name, { holds: Boolean(request.sought.keys ?? request.sought.containing) })
  const [sieve, results] = [postingsSieve(request.sought), [] as Uint8Array[]]
  let bytes = 0
  for (const { id, revision } of request.documents) {
    const data = read(id, revision)
    if (!data) throw new Refusal('textsChanged')
    results.push(sieve(data))
    if ((bytes += data.length) >= ANSWER_BYTES) break
  }
  return results
}

/** The documents that lack any of the results, each with the names of those that it lacks. */
export function missingResults(
  database: Database,
  { ids, names }: { ids: number[]; names: string[] },
): Map<number, string[]> {
  const has = database.prepare(
    `SELECT 1 FROM document_result WHERE owner_id = ? AND analysis = ? AND engine_version = ${ENGINE_VERSION}`,
  )
  const missing = ids.map((id): [number, string[]] => [id, names.filter((name) => !has.get(id, name))])
  return new Map(missing.filter(([, lacking]) => lacking.length > 0))
}

/** A section shares its document's. */
export function revisionOf(database: Database, { level, id }: Scope): Revision {
  const sql = `SELECT id, revision FROM ${level === 'corpus' ? 'corpus WHERE id = :id' : `document WHERE ${DOCUMENTS_IN[level]}`}`
  const found = database.prepare<object, Omit<Revision, 'level'>>(sql).get({ id })
  return { level: level === 'corpus' ? level : 'document', id, revision: -1, ...found }
}

export interface ResultEntry {
  basis: Revision
  scope: Owner
  results: PackedResults
}

/** Results that were worked out from an older text, or under older corrections, are dropped. False if any was. */
export function storeResults(
  database: Database,
  { generation, entries }: { generation: number | null; entries: ResultEntry[] },
): boolean {
  const renew = database.prepare('DELETE FROM stale_result WHERE document_id = ? AND analysis = ?')
  return atomically(database, () => {
    if (generation !== null && generation !== generationOf(database)) return false
    const bases = new Set(entries.map(({ basis }) => basis))
    const old = [...bases].filter(
      (basis) => basis.revision < 0 || revisionOf(database, basis).revision !== basis.revision,
    )
    for (const { basis, scope, results } of entries) {
      if (old.includes(basis)) continue
      writeResults(database, scope, results)
      if (scope.level === 'document') for (const name of Object.keys(results)) renew.run(scope.id, name)
    }
    return old.length === 0
  })
}

/** Of the corpora and documents that the scopes are or lie in, each once. */
export function revisionsOf(database: Database, scopes: Scope[]): Revision[] {
  const revisions = scopes.map((scope) => revisionOf(database, scope))
  return [...new Map(revisions.map((revision) => [`${revision.level} ${revision.id}`, revision])).values()]
}
