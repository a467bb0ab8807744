import type { CorpusSummary, WorkSummary } from '../../../src-shared/contract/corpus.ts'
import type { Database } from '../database.ts'

export function listCorpora(database: Database): CorpusSummary[] {
  return database
    .prepare<[], Omit<CorpusSummary, 'roots'> & { roots: string }>(
      `SELECT corpus.id, corpus.name, roots, state, corpus.revision,
         count(*) FILTER (WHERE sections > 0) AS works,
         total(verses) AS verses,
         total(paragraphs) AS paragraphs,
         count(*) FILTER (WHERE status = 'pending') AS pending,
         count(*) FILTER (WHERE status = 'failed') AS failed,
         count(*) FILTER (WHERE status = 'skipped') AS skipped,
         count(*) FILTER (WHERE warnings <> '[]') AS warned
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
}

export function listWorks(database: Database, corpusId: number): WorkSummary[] {
  return database
    .prepare<[number], WorkSummary>(
      `SELECT id, name, title, author, revision, sections, verses, paragraphs,
         (SELECT id FROM section WHERE document_id = document.id AND position = 0) AS firstSectionId
       FROM document WHERE corpus_id = ? AND sections > 0 ORDER BY position`,
    )
    .all(corpusId)
}
