import type { Statement } from 'better-sqlite3'
import type { SectionSummary } from '../../../src-shared/contract/corpus.ts'
import type { SectionPlace } from '../../../src-shared/contract/reader.ts'
import { Refusal } from '../../../src-shared/language/message.ts'
import type { Scope } from '../../../src-shared/text/selection.ts'
import type { Work } from '../../../src-shared/text/unit.ts'
import type { Database } from '../database.ts'
import { placedIn, type PlacedEmendation } from '../emended-text.ts'
import { DOCUMENTS_IN, SECTIONS_IN } from '../scope-filter.ts'

export function listSections(
  database: Database,
  range: { documentId: number; offset: number; limit: number },
): SectionSummary[] {
  return database
    .prepare<typeof range, SectionSummary>(
      `SELECT id, position, title, incipit, verses FROM section
       WHERE document_id = :documentId AND position >= :offset ORDER BY position LIMIT :limit`,
    )
    .all(range)
}

export type WorkRow = Omit<Work, 'key' | 'language' | 'folder'> & {
  id: number
  path: string
  foundLanguage: string | null
}

export interface UnitRow extends Pick<SectionSummary, 'id' | 'position' | 'title'> {
  documentId: number
  /** JSON. */
  attributes: string
  /** About that of its text, which is not read. */
  size: number
}

/** In reading order, scope after scope, and each once. */
export function listUnits(database: Database, scopes: Scope[]): { works: WorkRow[]; sections: UnitRow[] } {
  const ofLevel = (level: Scope['level']): Statement<[{ id: number }], UnitRow> =>
    database.prepare(
      `SELECT section.id, section.position, section.title, document_id AS documentId, attributes,
        1 + 40 * section.verses + 400 * section.paragraphs AS size
      FROM document JOIN section ON document_id = document.id
      WHERE ${SECTIONS_IN[level]} ORDER BY document.position, document.id, section.position`,
    )
  const list = { corpus: ofLevel('corpus'), document: ofLevel('document'), section: ofLevel('section') }
  const sections = new Map(scopes.flatMap(({ level, id }) => list[level].all({ id })).map((row) => [row.id, row]))
  const work = database.prepare<[number], WorkRow>(
    `SELECT id, path, name AS document, format, title, author, label, found_language AS foundLanguage,
      overrides ->> 'language' AS statedLanguage FROM document WHERE id = ?`,
  )
  const documents = new Set([...sections.values()].map(({ documentId }) => documentId))
  return { works: [...documents].map((id) => work.get(id)!), sections: [...sections.values()] }
}

/** Gives the first of the sections' texts, and as many more as fit in about `characters`. `lines` is JSON. */
export function readTexts(
  database: Database,
  { ids, characters }: { ids: number[]; characters: number },
): { text: string; lines: string; emendations: PlacedEmendation[] }[] {
  const read = database.prepare<[number], { text: string; lines: string }>(
    'SELECT text, lines FROM section_text WHERE section_id = ?',
  )
  const isEmended = database.prepare<[number]>('SELECT 1 FROM placed_emendation WHERE section_id = ?')
  const rows = []
  for (let left = characters; rows.length < ids.length && left >= 0;) {
    const row = read.get(ids[rows.length])
    if (!row) throw new Refusal('textGone')
    rows.push({ ...row, emendations: isEmended.get(ids[rows.length]) ? placedIn(database, ids[rows.length]) : [] })
    left -= row.text.length
  }
  return rows
}

export function placeSection(database: Database, sectionId: number): SectionPlace {
  const neighbour = (before: '<' | '>', order: 'DESC' | 'ASC'): string => `coalesce(
    (SELECT id FROM section AS s WHERE s.document_id = document.id AND s.position ${before} section.position
     ORDER BY s.position ${order} LIMIT 1),
    (SELECT s.id FROM document AS d JOIN section AS s ON s.document_id = d.id
     WHERE d.corpus_id = document.corpus_id AND d.position ${before} document.position
     ORDER BY d.position ${order}, s.position ${order} LIMIT 1))`
  const place = database
    .prepare<[number], SectionPlace>(
      `SELECT section.id, section.position, section.title, incipit, section.verses,
         corpus_id AS corpusId, document_id AS documentId, document.title AS work, author,
         ${neighbour('<', 'DESC')} AS previousId, ${neighbour('>', 'ASC')} AS nextId
       FROM section JOIN document ON document_id = document.id WHERE section.id = ?`,
    )
    .get(sectionId)
  if (!place) throw new Refusal('textGone')
  return place
}

export function nameScope(database: Database, { level, id }: Scope): string {
  const sql = {
    corpus: 'SELECT name FROM corpus WHERE id = ?',
    document: 'SELECT title FROM document WHERE id = ?',
    section: 'SELECT coalesce(title, incipit) FROM section WHERE id = ?',
  }[level]
  const name = database.prepare<[number], string | null>(sql).pluck().get(id)
  if (typeof name !== 'string') throw new Refusal('textGone')
  return name
}

/** The corpora that the scopes are or lie in, each once. */
export function corporaOf(database: Database, scopes: Scope[]): Scope[] {
  const ids = scopes.flatMap(({ level, id }) =>
    database
      .prepare<{ id: number }, number>(`SELECT corpus_id FROM document WHERE ${DOCUMENTS_IN[level]} LIMIT 1`)
      .pluck()
      .all({ id }),
  )
  return [...new Set(ids)].map((id) => ({ level: 'corpus', id }))
}
