// A correction makes a few sections' results stale. They stay, marked, so that they can be taken out of their totals.
import type { Topic } from '../../../src-shared/verse/correction.ts'
import { ENGINE_VERSION } from '../../../src-shared/version.ts'
import { atomically, type Database } from '../database.ts'
import { topicTag, writeResults } from '../result-rows.ts'
import { generationOf } from './corrections.ts'
import { readResults, revisionOf, type Revision } from './results.ts'

/** Those of the documents that have a result which rests on the topic. */
export function documentsOnTopic(database: Database, { ids, topic }: { ids: number[]; topic: Topic }): number[] {
  const has = database.prepare('SELECT 1 FROM document_result WHERE owner_id = ? AND instr(analysis, ?)')
  return ids.filter((id) => has.get(id, topicTag(topic)))
}

export interface Checked {
  id: number
  revision: number
  sections: { id: number; topic: Topic }[]
}

/** The documents have been checked against the corrections up to `generation`, which bear on these sections. */
export function markStale(
  database: Database,
  { generation, checked }: { generation: number; checked: Checked[] },
): boolean {
  const stamp = database.prepare('UPDATE document SET corrected = ? WHERE id = ? AND corrected < ?')
  const mark = database.prepare(
    `INSERT OR IGNORE INTO stale_result SELECT owner_id, analysis, ? FROM document_result
     WHERE owner_id = ? AND instr(analysis, ?) AND engine_version = ${ENGINE_VERSION}`,
  )
  return atomically(database, () =>
    checked.every(({ id, revision, sections }) => {
      if (revisionOf(database, { level: 'document', id }).revision !== revision) return false
      if (stamp.run(generation, id, generation).changes > 0)
        for (const section of sections) mark.run(section.id, id, topicTag(section.topic))
      return true
    }),
  )
}

export interface Stale {
  documentId: number
  name: string
  sectionId: number
}

export function staleResults(database: Database, { ids, names }: { ids: number[]; names: string[] }): Stale[] {
  return database
    .prepare<[string, string], Stale>(
      `SELECT document_id AS documentId, analysis AS name, section_id AS sectionId FROM stale_result
       WHERE document_id IN (SELECT value FROM json_each(?)) AND analysis IN (SELECT value FROM json_each(?))`,
    )
    .all(JSON.stringify(ids), JSON.stringify(names))
}

/** What a repair starts from, all as at one moment. */
export interface Holders {
  sections: (Uint8Array | null)[]
  document: Uint8Array | null
  corpus: Uint8Array | null
}

const corpusOf = (database: Database, documentId: number): number =>
  database.prepare<[number], number>('SELECT corpus_id FROM document WHERE id = ?').pluck().get(documentId) ?? 0

export function readHolders(
  database: Database,
  request: { documentId: number; name: string; sectionIds: number[]; withCorpus: boolean },
): Holders {
  const { documentId, name, sectionIds, withCorpus } = request
  return {
    sections: sectionIds.map((id) => readResults(database, { level: 'section', ids: [id], name })[0]),
    document: readResults(database, { level: 'document', ids: [documentId], name })[0],
    corpus: withCorpus
      ? readResults(database, { level: 'corpus', ids: [corpusOf(database, documentId)], name })[0]
      : null,
  }
}

export interface Repair {
  basis: Revision
  generation: number
  name: string
  sections: { id: number; data: Uint8Array }[]
  document: Uint8Array
  /** Without it the corpus's total is dropped, as it is if it is no longer `before`. */
  corpus: { before: Uint8Array; after: Uint8Array } | null
}

/** Replaces the stale parts and what holds them, all at once. False if the text or the corrections have changed since. */
export function repairResults(database: Database, { basis, generation, name, ...repair }: Repair): boolean {
  return atomically(database, () => {
    if (revisionOf(database, basis).revision !== basis.revision || generationOf(database) !== generation) return false
    const unmark = database.prepare('DELETE FROM stale_result WHERE document_id = ? AND analysis = ?')
    // Another worker has been quicker.
    if (unmark.run(basis.id, name).changes === 0) return true
    for (const { id, data } of repair.sections) writeResults(database, { level: 'section', id }, { [name]: data })
    writeResults(database, basis, { [name]: repair.document })
    const id = corpusOf(database, basis.id)
    const old = database
      .prepare<[number, string], Buffer>('DELETE FROM corpus_result WHERE owner_id = ? AND analysis = ? RETURNING data')
      .pluck()
      .get(id, name)
    if (repair.corpus && old?.equals(repair.corpus.before))
      writeResults(database, { level: 'corpus', id }, { [name]: repair.corpus.after })
    return true
  })
}
