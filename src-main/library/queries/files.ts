import { dirname } from 'node:path'
import type { FileReport, OverrideChange, Overrides } from '../../../src-shared/contract/corpus.ts'
import { message, Refusal, type Message } from '../../../src-shared/language/message.ts'
import { LEFT_OUT_KINDS, type LayoutCounts } from '../../../src-shared/text/layout/left-out.ts'
import { atomically, type Database } from '../database.ts'
import { isWithin, pathFrom } from '../paths.ts'
import { CHANGES_UNPLACED } from '../placed-emendations.ts'
import { reviseDocument } from '../revisions.ts'

export interface PendingFile {
  id: number
  path: string
  name: string
  size: number
  modifiedAt: number
  root?: string
  overrides: Overrides
}

type Stored<Row> = Omit<Row, 'overrides'> & { overrides: string }

export function pendingFiles(database: Database, corpusId: number): PendingFile[] {
  return database
    .prepare<[number], Stored<Omit<PendingFile, 'root'>> & { root: string | null }>(
      `SELECT id, path, name, coalesce(size, 0) AS size, coalesce(modified_at, 0) AS modifiedAt, overrides, root
       FROM document WHERE corpus_id = ? AND status = 'pending' ORDER BY position`,
    )
    .all(corpusId)
    .map((file) => ({
      ...file,
      path: pathFrom(file.path),
      root: file.root === null ? undefined : pathFrom(file.root),
      overrides: JSON.parse(file.overrides),
    }))
}

export function failFile(database: Database, { documentId, cause }: { documentId: number; cause: Message }): void {
  atomically(database, () => {
    database.prepare('DELETE FROM section WHERE draft_of = ?').run(documentId)
    database
      .prepare(`UPDATE document SET status = 'failed', cause = :cause, draft = draft + 1 WHERE id = :documentId`)
      .run({ documentId, cause: JSON.stringify(cause) })
  })
}

type Encoded = 'overrides' | 'layout' | 'witnesses'

/** Files with a fault or a doubt come first. With `documentId`, that file alone. */
export function reportFiles(
  database: Database,
  { corpusId, documentId = null }: { corpusId: number; documentId?: number | null },
): FileReport[] {
  return database
    .prepare<
      object,
      Omit<FileReport, Encoded | 'remarks'> &
        Record<Encoded | 'warnings', string> & { cause: string | null; unplaced: number }
    >(
      `SELECT id, name, status, cause, size, format, encoding, language, label, found_language AS foundLanguage,
         found_label AS foundLabel, overrides, warnings, sections, verses, paragraphs, layout, witnesses,
         ${CHANGES_UNPLACED} AS unplaced
       FROM document WHERE corpus_id = :corpusId AND id = coalesce(:documentId, id)
       ORDER BY status <> 'failed', warnings = '[]' AND unplaced = 0, layout ->> 'doubtful' IS NULL,
         status = 'skipped', position`,
    )
    .all({ corpusId, documentId })
    .map(({ cause, warnings, unplaced, ...row }) => {
      const layout: LayoutCounts = JSON.parse(row.layout)
      return {
        ...row,
        overrides: JSON.parse(row.overrides),
        remarks: [
          ...(cause ? [JSON.parse(cause)] : []),
          ...JSON.parse(warnings),
          ...(unplaced > 0 ? [message('changesUnplaced', { count: unplaced })] : []),
        ],
        layout,
        leftOut: LEFT_OUT_KINDS.reduce((sum, kind) => sum + (layout[kind] ?? 0), 0),
        doubtful: layout.doubtful ?? 0,
        witnesses: JSON.parse(row.witnesses),
      }
    })
}

/** True if a file must now be read again. A language or a label needs no reading, and so no file. */
export function overruleFiles(
  database: Database,
  { corpusId, documentId, wholeFolder, change }: OverrideChange,
): boolean {
  const files = database
    .prepare<[number], { id: number; path: string; overrides: string; witnesses: string }>(
      `SELECT id, path, overrides, witnesses FROM document WHERE corpus_id = ? AND status <> 'skipped'`,
    )
    .all(corpusId)
  const chosen = files.find(({ id }) => id === documentId)
  if (!chosen) throw new Refusal('fileGone')
  const folder = dirname(pathFrom(chosen.path))
  const patch = database
    .prepare<[string, number], string>(
      'UPDATE document SET overrides = json_patch(overrides, ?) WHERE id = ? RETURNING overrides',
    )
    .pluck()
  const readAgain = database.prepare(
    `UPDATE document SET status = 'pending', cause = NULL, checksum = NULL WHERE id = ?`,
  )

  return atomically(database, () => {
    let mustRead = false
    for (const file of wholeFolder ? files.filter(({ path }) => isWithin(pathFrom(path), folder)) : [chosen]) {
      // The other files of a folder may lack the witness, and could then not be read.
      const witnesses: FileReport['witnesses'] = JSON.parse(file.witnesses)
      const own =
        change.witness && !witnesses.some(({ id }) => id === change.witness)
          ? { ...change, witness: undefined }
          : change
      const [before, after]: Overrides[] = [file.overrides, patch.get(JSON.stringify(own), file.id)!].map((json) =>
        JSON.parse(json),
      )
      const differ = (...keys: (keyof Overrides)[]): boolean => keys.some((key) => before[key] !== after[key])
      if (differ('language', 'label')) reviseDocument(database, file.id)
      if (!differ('kind', 'encoding', 'witness', 'textColumn', 'idColumn', 'labelColumn')) continue
      readAgain.run(file.id)
      mustRead = true
    }
    return mustRead
  })
}

/** Every file that the library has been asked to read, or that one of them includes. No export may replace one. */
export function sourcePaths(database: Database): string[] {
  const sql = `SELECT path FROM document WHERE status <> 'skipped'
    UNION SELECT value -> 'path' FROM document, json_each(includes)`
  return database.prepare<[], string>(sql).pluck().all().map(pathFrom)
}
