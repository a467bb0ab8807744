import type { Scope } from '../../../src-shared/text/selection.ts'
import type { Topic } from '../../../src-shared/verse/correction.ts'
import { ENGINE_VERSION } from '../../../src-shared/version.ts'
import { atomically, type Database } from '../database.ts'
import { RESULT_TABLES, topicTag, writeResults, type Owner, type PackedResults } from '../result-rows.ts'
import { DOCUMENTS_IN } from '../scope-filter.ts'
import { generationOf } from './corrections.ts'

/** A corpus or a document as it stood when work on it began. */
export interface Revision {
  level: 'corpus' | 'document'
  id: number
  revision: number
}

/** In the order of `ids`. Null where there is none from this version of the engine. */
export function readResults(
  database: Database,
  { level, ids, name }: { level: Owner['level']; ids: number[]; name: string },
): (Uint8Array | null)[] {
  const sql = `SELECT data FROM ${RESULT_TABLES[level]} WHERE owner_id = ? AND analysis = ? AND engine_version = ?`
  const read = database.prepare<unknown[], Uint8Array>(sql).pluck()
  return ids.map((id) => read.get(id, name, ENGINE_VERSION) ?? null)
}

/** The documents that lack any of the results, each with its sections that do. */
export function missingResults(
  database: Database,
  { scope, names }: { scope: Scope; names: string[] },
): (Revision & { sections: number[] })[] {
  const lacks = (owner: 'document' | 'section'): string =>
    `(SELECT count(*) FROM ${owner}_result WHERE owner_id = ${owner}.id AND engine_version = ${ENGINE_VERSION}
      AND analysis IN (SELECT value FROM json_each(:names))) < ${names.length}`
  const bound = { names: JSON.stringify(names) }
  const sections = database
    .prepare<object, number>(`SELECT id FROM section WHERE document_id = :id AND ${lacks('section')} ORDER BY position`)
    .pluck()
  return database
    .prepare<object, Revision>(
      `SELECT 'document' AS level, id, revision FROM document
      WHERE ${DOCUMENTS_IN[scope.level]} AND sections > 0 AND ${lacks('document')} ORDER BY position`,
    )
    .all({ ...bound, id: scope.id })
    .map((document) => ({ ...document, sections: sections.all({ ...bound, id: document.id }) }))
}

/** A section shares its document's. */
export function revisionOf(database: Database, { level, id }: Scope): Revision {
  const sql = `SELECT id, revision FROM ${level === 'corpus' ? 'corpus WHERE id = :id' : `document WHERE ${DOCUMENTS_IN[level]}`}`
  const found = database.prepare<object, Omit<Revision, 'level'>>(sql).get({ id })
  return { level: level === 'corpus' ? level : 'document', id, revision: -1, ...found }
}

/** Results that were worked out from an older text, or under older corrections, are dropped. */
export function storeResults(
  database: Database,
  {
    basis,
    generation,
    entries,
  }: { basis: Revision; generation: number | null; entries: { scope: Owner; results: PackedResults }[] },
): void {
  atomically(database, () => {
    if (basis.revision < 0 || revisionOf(database, basis).revision !== basis.revision) return
    if (generation !== null && generation !== generationOf(database)) return
    for (const { scope, results } of entries) writeResults(database, scope, results)
  })
}

/** The documents whose results have not been checked against the corrections up to `generation`, with how far they have. */
export function uncorrectedDocuments(
  database: Database,
  { scope, generation }: { scope: Scope; generation: number },
): (Revision & { corrected: number })[] {
  return database
    .prepare<object, Revision & { corrected: number }>(
      `SELECT 'document' AS level, id, revision, corrected FROM document
      WHERE ${DOCUMENTS_IN[scope.level]} AND sections > 0 AND corrected < :generation`,
    )
    .all({ id: scope.id, generation })
}

/** Drops what the corrections up to `generation` bear on: those sections' results, and the totals that hold them. */
export function dropCorrected(
  database: Database,
  {
    generation,
    checked,
  }: { generation: number; checked: { basis: Revision; sections: { id: number; topic: Topic }[] }[] },
): void {
  const drop = (level: Owner['level'], owner: string, id: number, topic: Topic): unknown =>
    database
      .prepare(`DELETE FROM ${RESULT_TABLES[level]} WHERE owner_id = ${owner} AND instr(analysis, ?) > 0`)
      .run(id, topicTag(topic))
  const stamp = database.prepare(
    'UPDATE document SET corrected = :generation WHERE id = :id AND revision = :revision AND corrected < :generation',
  )
  atomically(database, () => {
    for (const { basis, sections } of checked) {
      if (stamp.run({ ...basis, generation }).changes === 0 || sections.length === 0) continue
      for (const { id, topic } of sections) drop('section', '?', id, topic)
      for (const topic of new Set(sections.map((section) => section.topic))) {
        drop('document', '?', basis.id, topic)
        drop('corpus', '(SELECT corpus_id FROM document WHERE id = ?)', basis.id, topic)
      }
    }
  })
}

/** Of the corpora and documents that the scopes are or lie in, each once. */
export function revisionsOf(database: Database, scopes: Scope[]): Revision[] {
  const revisions = scopes.map((scope) => revisionOf(database, scope))
  return [...new Map(revisions.map((revision) => [`${revision.level} ${revision.id}`, revision])).values()]
}

/** What a total is the sum of: a corpus's documents, or a document's sections. */
export function partsOf(database: Database, { level, id }: Scope): number[] {
  const from = level === 'corpus' ? 'document WHERE corpus_id = ? AND sections > 0' : 'section WHERE document_id = ?'
  return database.prepare<[number], number>(`SELECT id FROM ${from} ORDER BY position`).pluck().all(id)
}
