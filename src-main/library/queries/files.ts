import type { FileReport } from '../../../src-shared/contract/corpus.ts'
import { ENGINE_VERSION } from '../../../src-shared/version.ts'
import { atomically, type Database } from '../database.ts'
import { reviseCorpus } from '../revisions.ts'

export interface FoundFile {
  path: string
  name: string
  status: 'pending' | 'failed' | 'skipped'
  cause: string | null
  size: number | null
  modifiedAt: number | null
}

export interface PendingFile {
  id: number
  path: string
  name: string
  size: number
  modifiedAt: number
  /** JSON. */
  overrides: string
}

/**
 * Makes the corpus's files those given, in that order. A file that this engine read, and that has kept its size and time, is not
 * read again. When a file or folder could not even be looked at, none is taken to have been deleted.
 */
export function registerFiles(database: Database, { corpusId, files }: { corpusId: number; files: FoundFile[] }): void {
  const unchanged = `status = 'read' AND size IS excluded.size AND modified_at IS excluded.modified_at
    AND engine_version = ${ENGINE_VERSION}`
  const register = database.prepare(
    `INSERT INTO document (corpus_id, path, name, position, status, cause, size, modified_at)
     VALUES (:corpusId, :path, :name, :position, :status, :cause, :size, :modifiedAt)
     ON CONFLICT (corpus_id, path) DO UPDATE SET
       name = excluded.name, position = excluded.position, cause = excluded.cause,
       status = iif(${unchanged}, 'read', excluded.status), size = excluded.size, modified_at = excluded.modified_at`,
  )
  const removeOthers = database.prepare(
    `DELETE FROM document WHERE corpus_id = ? AND (sections = 0 OR ?) AND path NOT IN (SELECT value FROM json_each(?))`,
  )
  atomically(database, () => {
    files.forEach((file, position) => register.run({ ...file, corpusId, position }))
    const sawAll = files.every(({ status }) => status !== 'failed')
    const { changes } = removeOthers.run(corpusId, Number(sawAll), JSON.stringify(files.map(({ path }) => path)))
    if (changes > 0) reviseCorpus(database, corpusId)
  })
}

export function pendingFiles(database: Database, corpusId: number): PendingFile[] {
  return database
    .prepare<[number], PendingFile>(
      `SELECT id, path, name, coalesce(size, 0) AS size, coalesce(modified_at, 0) AS modifiedAt, overrides FROM document
       WHERE corpus_id = ? AND status = 'pending' ORDER BY position`,
    )
    .all(corpusId)
}

export function failFile(database: Database, failure: { documentId: number; cause: string }): void {
  atomically(database, () => {
    database.prepare('DELETE FROM section WHERE draft_of = ?').run(failure.documentId)
    database
      .prepare(`UPDATE document SET status = 'failed', cause = :cause, draft = draft + 1 WHERE id = :documentId`)
      .run(failure)
  })
}

/** Files with a fault come first. */
export function reportFiles(database: Database, corpusId: number): FileReport[] {
  return database
    .prepare<[number], Omit<FileReport, 'remarks'> & { cause: string | null; warnings: string }>(
      `SELECT id, name, status, cause, size, format, encoding, language, warnings, verses, paragraphs
       FROM document WHERE corpus_id = ? ORDER BY status <> 'failed', warnings = '[]', status = 'skipped', position`,
    )
    .all(corpusId)
    .map(({ cause, warnings, ...row }) => ({ ...row, remarks: [...(cause ? [cause] : []), ...JSON.parse(warnings)] }))
}

/** Every file that the library has been asked to read. No export may replace one. */
export function sourcePaths(database: Database): string[] {
  return database.prepare<[], string>(`SELECT DISTINCT path FROM document WHERE status <> 'skipped'`).pluck().all()
}
