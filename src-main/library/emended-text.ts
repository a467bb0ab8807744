// `section_text` holds a section with its accepted changes made, so every view and analysis sees them.
import { emend } from '../../src-shared/analyses/spelling/emendation.ts'
import type { Line } from '../../src-shared/text/document.ts'
import { linkSplitVerses } from '../../src-shared/text/split-verses.ts'
import type { Emendation } from '../../src-shared/text/unit.ts'
import type { Database } from './database.ts'

export interface PlacedEmendation extends Emendation {
  id: number
  sectionId: number
}

/** In order. */
export function placedIn(database: Database, sectionId: number): PlacedEmendation[] {
  return database
    .prepare<[number], PlacedEmendation>(
      `SELECT id, section_id AS sectionId, placed.start, coalesce(typed, found) AS found, replacement
       FROM placed_emendation AS placed JOIN emendation ON id = emendation_id WHERE section_id = ? ORDER BY placed.start`,
    )
    .all(sectionId)
}

export function textAsRead(database: Database, sectionId: number): { text: string; lines: string } | undefined {
  const from = (table: string): ReturnType<typeof textAsRead> =>
    database
      .prepare<[number], { text: string; lines: string }>(`SELECT text, lines FROM ${table} WHERE section_id = ?`)
      .get(sectionId)
  return from('unemended_text') ?? from('section_text')
}

/** Does nothing, and says so, where another emendation stands. */
export function place(
  database: Database,
  { id, sectionId, start, found }: Omit<PlacedEmendation, 'replacement'>,
): boolean {
  const reached = database
    .prepare<[number, number], { start: number; found: string }>(
      `SELECT placed.start, coalesce(typed, found) AS found FROM placed_emendation AS placed JOIN emendation ON id = emendation_id
       WHERE section_id = ? AND placed.start < ? ORDER BY placed.start DESC LIMIT 1`,
    )
    .get(sectionId, start + found.length)
  if (reached && reached.start + reached.found.length > start) return false
  database.prepare('INSERT INTO placed_emendation VALUES (?, ?, ?, ?)').run(sectionId, start, id, found)
  return true
}

function rewriteSection(database: Database, sectionId: number): void {
  database
    .prepare(
      'INSERT OR IGNORE INTO unemended_text SELECT section_id, lines, text FROM section_text WHERE section_id = ?',
    )
    .run(sectionId)
  const read = textAsRead(database, sectionId)!
  const placed = placedIn(database, sectionId)
  const { text, lines } = emend(read.text, JSON.parse(read.lines) as Line[], placed)
  database
    .prepare('UPDATE section_text SET text = ?, lines = ? WHERE section_id = ?')
    .run(text, JSON.stringify(lines), sectionId)
  if (placed.length === 0) database.prepare('DELETE FROM unemended_text WHERE section_id = ?').run(sectionId)
}

/** A section also holds the words of a verse that it shares with another, so those are brought up to date too. */
export function rewriteSections(database: Database, ids: readonly number[]): void {
  for (const id of ids) rewriteSection(database, id)
  const sharing = database
    .prepare<[string], { id: number; text: string; lines: string }>(
      `SELECT id, text, lines FROM section JOIN section_text ON section_id = id
       WHERE document_id IN (SELECT document_id FROM section WHERE id IN (SELECT value FROM json_each(?)))
         AND (instr(lines, '"before"') OR instr(lines, '"after"')) ORDER BY document_id, position`,
    )
    .all(JSON.stringify(ids))
    .map((section) => ({ ...section, lines: JSON.parse(section.lines) as Line[] }))
  linkSplitVerses(sharing)
  const update = database.prepare('UPDATE section_text SET lines = ? WHERE section_id = ?')
  for (const { id, lines } of sharing) update.run(JSON.stringify(lines), id)
}
