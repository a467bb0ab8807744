import { Refusal } from '../../../src-shared/language/message.ts'
import type { Scope } from '../../../src-shared/text/selection.ts'
import type { Work } from '../../../src-shared/text/unit.ts'
import { allWorks } from '../catalogue.ts'
import type { Database } from '../database.ts'
import { DOCUMENTS_IN } from '../scope-filter.ts'

export interface ListedDocument {
  id: number
  revision: number
  /** The generation of the corrections that its results have been checked against. */
  corrected: number
  sections: number
  /** About that of its text. */
  size: number
  /** Null if it holds several. */
  workId: number | null
  /** Its rows have labels of their own. Told only when it is asked for. */
  hasLabels: number
  isImporting: number
}

/** `touched` has, for each scope, the ids of the files with text that it touches, in reading order. */
export function listDocuments(
  database: Database,
  { scopes, withLabels = false }: { scopes: Scope[]; withLabels?: boolean },
): { documents: Map<number, ListedDocument>; touched: number[][] } {
  const labelled = `EXISTS (SELECT 1 FROM section WHERE document_id = document.id AND attributes ->> '$.row.hasLabels')`
  const documents = new Map<number, ListedDocument>()
  const touched = scopes.map(({ level, id }) =>
    database
      .prepare<{ id: number }, ListedDocument>(
        `SELECT document.id, document.revision, corrected, sections, sections + 40 * verses + 400 * paragraphs AS size,
           (SELECT iif(count(*) = 1, id, NULL) FROM work WHERE document_id = document.id) AS workId,
           ${withLabels ? labelled : 0} AS hasLabels, state = 'importing' AS isImporting
         FROM document JOIN corpus ON corpus.id = corpus_id
         WHERE ${DOCUMENTS_IN[level]} AND sections > 0 ORDER BY position, document.id`,
      )
      .all({ id })
      .map((document) => (documents.set(document.id, document), document.id)),
  )
  return { documents, touched }
}

export function worksWithIds(database: Database, ids: number[]): Map<number, Work> {
  const all = allWorks(database)
  if (!ids.every((id) => all.has(id))) throw new Refusal('textGone')
  return new Map(ids.map((id) => [id, all.get(id)!]))
}
