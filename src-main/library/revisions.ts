import type { Database } from './database.ts'

/** Drops the corpus's totals, and refuses any that a worker is still adding up from the old documents. */
export function reviseCorpus(database: Database, corpusId: number): void {
  database.prepare('DELETE FROM corpus_result WHERE owner_id = ?').run(corpusId)
  database.prepare('UPDATE corpus SET revision = revision + 1 WHERE id = ?').run(corpusId)
}

/** Drops every result that came from the document's present sections, its corpus's totals included. */
export function reviseDocument(database: Database, documentId: number): void {
  database
    .prepare('DELETE FROM section_result WHERE owner_id IN (SELECT id FROM section WHERE document_id = ?)')
    .run(documentId)
  database.prepare('DELETE FROM document_result WHERE owner_id = ?').run(documentId)
  database.prepare('DELETE FROM stale_result WHERE document_id = ?').run(documentId)
  const corpusId = database
    .prepare<[number], number>('UPDATE document SET revision = revision + 1 WHERE id = ? RETURNING corpus_id')
    .pluck()
    .get(documentId)
  if (corpusId !== undefined) reviseCorpus(database, corpusId)
}

/** Brings a document's counts into line with its sections'. */
export function sumSections(database: Database, id: number): void {
  database
    .prepare(
      `UPDATE document SET
         (sections, verses, paragraphs) =
           (SELECT count(*), total(verses), total(paragraphs) FROM section WHERE document_id = :id),
         layout = (SELECT json_group_object(key, count) FROM (
           SELECT key, sum(value) AS count FROM section, json_each(section.layout) WHERE document_id = :id GROUP BY key))
       WHERE id = :id`,
    )
    .run({ id })
}

/** Whatever is shown or held in memory is made again, and every stored result stays. */
export function raiseRevisions(database: Database): void {
  database.exec('UPDATE document SET revision = revision + 1; UPDATE corpus SET revision = revision + 1')
}
