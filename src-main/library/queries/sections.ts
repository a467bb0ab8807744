import type { Statement } from 'better-sqlite3'
import type { SectionSummary } from '../../../src-shared/contract/corpus.ts'
import type { SectionPlace } from '../../../src-shared/contract/reader.ts'
import { Refusal } from '../../../src-shared/language/message.ts'
import type { Scope } from '../../../src-shared/text/selection.ts'
import type { Work } from '../../../src-shared/text/unit.ts'
import { allWorks } from '../catalogue.ts'
import type { Database } from '../database.ts'
import { placedIn, type PlacedEmendation } from '../emended-text.ts'
import { SECTIONS_IN } from '../scope-filter.ts'

export interface UnitRow extends Pick<SectionSummary, 'id' | 'position' | 'title'> {
  /** Which of the scopes holds it. */
  scope: number
  documentId: number
  workId: number
  /** JSON. */
  attributes: string
  /** About that of its text, which is not read. */
  size: number
}

/** In reading order, scope after scope. */
export function listUnits(database: Database, scopes: Scope[]): { works: Map<number, Work>; sections: UnitRow[] } {
  const statements: Partial<Record<Scope['level'], Statement<[object], UnitRow>>> = {}
  const sections = scopes.flatMap(({ level, id }, scope) =>
    (statements[level] ??= database.prepare(
      `SELECT :scope AS scope, section.id, section.position, section.title, document.id AS documentId, work.id AS workId,
        attributes, 1 + 40 * section.verses + 400 * section.paragraphs AS size
      FROM document JOIN section ON section.document_id = document.id
        JOIN work ON work.document_id = document.id AND work.number = section.work
      WHERE ${SECTIONS_IN[level]} ORDER BY document.position, document.id, section.position`,
    )).all({ id, scope }),
  )
  const all = allWorks(database)
  return { works: new Map(sections.map(({ workId }) => [workId, all.get(workId)!])), sections }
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
  // Work by work, since the rows of a table's works may be mixed.
  const neighbour = (before: '<' | '>', order: 'DESC' | 'ASC'): string => `coalesce(
    (SELECT id FROM section AS s
     WHERE s.document_id = document.id AND s.work = section.work AND s.position ${before} section.position
     ORDER BY s.position ${order} LIMIT 1),
    (SELECT id FROM section AS s WHERE s.document_id = document.id AND s.work ${before} section.work
     ORDER BY s.work ${order}, s.position ${order} LIMIT 1),
    (SELECT s.id FROM document AS d JOIN section AS s ON s.document_id = d.id
     WHERE d.corpus_id = document.corpus_id AND d.position ${before} document.position
     ORDER BY d.position ${order}, s.work ${order}, s.position ${order} LIMIT 1))`
  const place = database
    .prepare<[number], Omit<SectionPlace, 'work' | 'author'>>(
      `SELECT section.id, section.position, section.title, incipit, section.verses,
         corpus_id AS corpusId, work.id AS workId,
         ${neighbour('<', 'DESC')} AS previousId, ${neighbour('>', 'ASC')} AS nextId
       FROM section JOIN document ON section.document_id = document.id
         JOIN work ON work.document_id = document.id AND work.number = section.work
       WHERE section.id = ?`,
    )
    .get(sectionId)
  if (!place) throw new Refusal('textGone')
  const { title, author } = allWorks(database).get(place.workId)!
  return { ...place, work: title, author }
}

export function nameScope(database: Database, { level, id }: Scope): string {
  const sql = {
    corpus: 'SELECT name FROM corpus WHERE id = ?',
    document: 'SELECT title FROM document WHERE id = ?',
    section: 'SELECT coalesce(title, incipit) FROM section WHERE id = ?',
  }
  const name =
    level === 'work'
      ? allWorks(database).get(id)?.name
      : database.prepare<[number], string | null>(sql[level]).pluck().get(id)
  if (typeof name !== 'string') throw new Refusal('textGone')
  return name
}
