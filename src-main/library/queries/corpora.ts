import { join, relative } from 'node:path'
import type { CorpusSummary } from '../../../src-shared/contract/corpus.ts'
import { Refusal } from '../../../src-shared/language/message.ts'
import { atomically, type Database } from '../database.ts'
import { isWithin, pathFrom, storedPath } from '../paths.ts'
import { CHANGES_UNPLACED } from '../placed-emendations.ts'
import { moveMembers } from '../selection-members.ts'

export function listCorpora(database: Database): CorpusSummary[] {
  return database
    .prepare<[], Omit<CorpusSummary, 'roots'> & { roots: string }>(
      `SELECT corpus.id, corpus.name, roots, state, corpus.revision,
         (SELECT count(*) FROM work JOIN document AS file ON file.id = document_id WHERE file.corpus_id = corpus.id) AS works,
         total(verses) AS verses,
         total(paragraphs) AS paragraphs,
         count(*) FILTER (WHERE status = 'pending') AS pending,
         count(*) FILTER (WHERE status = 'failed') AS failed,
         count(*) FILTER (WHERE status = 'skipped') AS skipped,
         count(*) FILTER (WHERE warnings <> '[]' OR ${CHANGES_UNPLACED} > 0) AS warned,
         count(layout ->> 'doubtful') AS doubted
       FROM corpus LEFT JOIN document ON corpus_id = corpus.id
       GROUP BY corpus.id ORDER BY corpus.id`,
    )
    .all()
    .map((row) => ({ ...row, roots: JSON.parse(row.roots) as string[] }))
}

/** The same roots, opened again, are the same corpus. */
export function findOrAddCorpus(database: Database, { name, roots }: { name: string; roots: string[] }): number {
  const row = { name, roots: JSON.stringify(roots), now: Date.now() }
  const id = (sql: string): number | undefined => database.prepare<typeof row, number>(sql).pluck().get(row)
  return (
    id('UPDATE corpus SET opened_at = :now WHERE roots = :roots RETURNING id') ??
    id(`INSERT INTO corpus (name, roots, state, opened_at) VALUES (:name, :roots, 'importing', :now) RETURNING id`)!
  )
}

export function setCorpusState(database: Database, change: { corpusId: number; state: CorpusSummary['state'] }): void {
  database.prepare('UPDATE corpus SET state = :state WHERE id = :corpusId').run(change)
}

export function removeCorpus(database: Database, corpusId: number): void {
  database.prepare('DELETE FROM corpus WHERE id = ?').run(corpusId)
  database.exec('PRAGMA incremental_vacuum')
}

export function renameCorpus(database: Database, change: { corpusId: number; name: string }): void {
  database.prepare('UPDATE corpus SET name = :name WHERE id = :corpusId').run(change)
}

export interface Relinking {
  corpusId: number
  /** One for each of the present roots. */
  roots: string[]
}

/** Where the corpus's texts would lie under other roots. */
export function relinkedPaths(database: Database, relinking: Relinking): string[] {
  return moves(database, relinking).flatMap(({ path, sections }) => (sections > 0 ? path : []))
}

/** Files keep their texts, results and overrides under their new paths. */
export function relinkCorpus(database: Database, relinking: Relinking): void {
  const { corpusId } = relinking
  const roots = JSON.stringify(relinking.roots)
  const other = database.prepare('SELECT name FROM corpus WHERE roots = ? AND id <> ?').pluck().get(roots, corpusId)
  if (other !== undefined) throw new Refusal('folderTaken', { corpus: String(other) })
  const move = database.prepare('UPDATE OR IGNORE document SET path = ?, root = NULL WHERE id = ?')
  atomically(database, () => {
    const planned = moves(database, relinking)
    moveMembers(database, corpusId, new Map(planned.map(({ id, path }) => [id, storedPath(path)])))
    // Twice, since one file's new path can be another's old one.
    for (const { id } of planned) move.run(storedPath(String(id)), id)
    for (const { id, path } of planned) move.run(storedPath(path), id)
    database.prepare(`UPDATE corpus SET roots = ?, state = 'importing' WHERE id = ?`).run(roots, corpusId)
  })
}

function moves(database: Database, { corpusId, roots }: Relinking): { id: number; path: string; sections: number }[] {
  const stored = database.prepare<[number], string>('SELECT roots FROM corpus WHERE id = ?').pluck().get(corpusId)
  const old = JSON.parse(stored ?? '[]') as string[]
  return database
    .prepare<[number], { id: number; path: string; sections: number }>(
      'SELECT id, path, sections FROM document WHERE corpus_id = ?',
    )
    .all(corpusId)
    .flatMap((file) => {
      const path = pathFrom(file.path)
      const root = old.findIndex((root) => isWithin(path, root))
      return root < 0 ? [] : { ...file, path: join(roots[root], relative(old[root], path)) }
    })
}
