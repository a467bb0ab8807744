import type { Scope } from '../../../src-shared/contract/message.ts'
import { ENGINE_VERSION } from '../../../src-shared/version.ts'
import { atomically, type Database } from '../database.ts'
import { RESULT_TABLES, writeResults, type PackedResults } from '../result-rows.ts'
import { DOCUMENTS_IN } from '../scope-filter.ts'

/** A corpus or a document as it stood when work on it began. */
export interface Revision {
  level: 'corpus' | 'document'
  id: number
  revision: number
}

export interface ResultKey {
  scope: Scope
  analysis: string
}

/** Null when there is none from this version of the engine. */
export function readResult(database: Database, { scope, analysis }: ResultKey): Uint8Array | null {
  const sql = `SELECT data FROM ${RESULT_TABLES[scope.level]} WHERE owner_id = ? AND analysis = ? AND engine_version = ?`
  return database.prepare<unknown[], Uint8Array>(sql).pluck().get(scope.id, analysis, ENGINE_VERSION) ?? null
}

/** The results of some sections, in the order of `ids`. */
export function readSectionResults(
  database: Database,
  { ids, analysis }: { ids: number[]; analysis: string },
): (Uint8Array | null)[] {
  return ids.map((id) => readResult(database, { scope: { level: 'section', id }, analysis }))
}

export function unanalysedDocuments(
  database: Database,
  { scope, analysis }: ResultKey,
): { id: number; size: number }[] {
  return database
    .prepare<object, { id: number; size: number }>(
      `SELECT id, coalesce(size, 0) AS size FROM document
       WHERE ${DOCUMENTS_IN[scope.level]} AND sections > 0 AND NOT EXISTS
         (SELECT 1 FROM document_result WHERE owner_id = document.id AND analysis = :analysis AND engine_version = :version)
       ORDER BY position`,
    )
    .all({ id: scope.id, analysis, version: ENGINE_VERSION })
}

function currentRevision(database: Database, { level, id }: Omit<Revision, 'revision'>): Revision {
  const sql = `SELECT revision FROM ${level === 'corpus' ? 'corpus' : 'document'} WHERE id = ?`
  return { level, id, revision: database.prepare<[number], number>(sql).pluck().get(id) ?? -1 }
}

/** A section shares its document's. */
export function revisionOf(database: Database, { level, id }: Scope): Revision {
  if (level !== 'section') return currentRevision(database, { level, id })
  const documentId = database.prepare<[number], number>('SELECT document_id FROM section WHERE id = ?').pluck().get(id)
  return currentRevision(database, { level: 'document', id: documentId ?? 0 })
}

/** Results that were worked out from an older revision are dropped. */
export function storeResults(
  database: Database,
  { basis, entries }: { basis: Revision; entries: { scope: Scope; results: PackedResults }[] },
): void {
  atomically(database, () => {
    if (basis.revision < 0 || currentRevision(database, basis).revision !== basis.revision) return
    for (const { scope, results } of entries) writeResults(database, scope, results)
  })
}
