// Texts that the first format stored, which have no places until they are read again or given some here.
import { message } from '../../../src-shared/language/message.ts'
import type { WorkFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import type { Line } from '../../../src-shared/text/document.ts'
import type { UnitFacts } from '../../../src-shared/text/unit.ts'
import { atomically, type Database } from '../database.ts'
import { pathFrom } from '../paths.ts'
import { reviseDocument } from '../revisions.ts'
import { registerWorks } from '../work-numbers.ts'

export interface UnplacedFile {
  id: number
  corpusId: number
  path: string
  name: string
  format: string
  title: string | null
  author: string | null
}

export interface PlacedSection extends Pick<UnitFacts, 'path' | 'poems'> {
  id: number
  /** For each line. */
  places: Pick<Line, 'under' | 'n'>[]
}

/** Places are written from the first section on, so the last tells whether they all have been. */
export function unplacedFiles(database: Database): UnplacedFile[] {
  return database
    .prepare<[], UnplacedFile>(
      `SELECT id, corpus_id AS corpusId, path, name, format, title, author FROM document
       WHERE sections > 0 AND (
         SELECT attributes -> 'path' FROM section WHERE document_id = document.id ORDER BY position DESC LIMIT 1) IS NULL`,
    )
    .all()
    .map((file) => ({ ...file, path: pathFrom(file.path) }))
}

/** The sections keep their ids and their words, so emendations stay where they are. `work` comes with the last of them. */
export function storePlaces(
  database: Database,
  { documentId, sections, work }: { documentId: number; sections: PlacedSection[]; work: WorkFacts | null },
): void {
  const setFacts = database.prepare(
    `UPDATE section SET attributes = json_set(attributes, '$.path', json(?), '$.poems', json(?)) WHERE id = ?`,
  )
  const tables = ['section_text', 'unemended_text'].map((table) => ({
    read: database.prepare<[number], string>(`SELECT lines FROM ${table} WHERE section_id = ?`).pluck(),
    write: database.prepare(`UPDATE ${table} SET lines = ? WHERE section_id = ?`),
  }))
  atomically(database, () => {
    for (const { id, path, poems, places } of sections) {
      if (setFacts.run(JSON.stringify(path), JSON.stringify(poems), id).changes === 0) return
      for (const { read, write } of tables) {
        const lines: Line[] = JSON.parse(read.get(id) ?? '[]')
        write.run(JSON.stringify(lines.map(({ under, n, ...line }, at) => ({ ...line, ...places[at] }))), id)
      }
    }
    if (work === null) return
    registerWorks(database, documentId, { 1: work })
    // Only plain text is stored with all that its file says of its numbers.
    database
      .prepare(
        `UPDATE document SET draft = draft + 1,
           warnings = iif(format = 'text', warnings, json_insert(warnings, '$[#]', json(?))) WHERE id = ?`,
      )
      .run(JSON.stringify(message('placedFromStoredText')), documentId)
    reviseDocument(database, documentId)
  })
}
