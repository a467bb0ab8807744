// `section_text` holds a section with its accepted changes made, so every view and analysis sees them.
import { emend } from '../../src-shared/analyses/spelling/emendation.ts'
import type { Line } from '../../src-shared/text/document.ts'
import { type Emendation } from '../../src-shared/text/unit.ts'
import type { Database } from './database.ts'

export interface PlacedEmendation extends Emendation {
  id: number
  sectionId: number
}

interface Anchor {
  id: number
  position: number
  start: number
  preceding: string
  found: string
  following: string
}

/** In order. */
export function placedIn(database: Database, sectionId: number): PlacedEmendation[] {
  return database
    .prepare<[number], PlacedEmendation>(
      `SELECT id, section_id AS sectionId, placed.start, found, replacement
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
      `SELECT placed.start, found FROM placed_emendation AS placed JOIN emendation ON id = emendation_id
       WHERE section_id = ? AND placed.start < ? ORDER BY placed.start DESC LIMIT 1`,
    )
    .get(sectionId, start + found.length)
  if (reached && reached.start + reached.found.length > start) return false
  database.prepare('INSERT INTO placed_emendation VALUES (?, ?, ?)').run(sectionId, start, id)
  return true
}

export function rewriteSection(database: Database, sectionId: number): void {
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

/**
 * Finds a place in the document for each decision on its file that has none there: the same words, nearest to where
 * they stood. One whose words are gone is kept, and waits.
 */
export function placeEmendations(database: Database, documentId: number): void {
  database
    .prepare(
      `UPDATE emendation SET (path, checksum) = (SELECT path, checksum FROM document WHERE id = :documentId)
       WHERE path = (SELECT path FROM document WHERE id = :documentId)
         OR (checksum = (SELECT checksum FROM document WHERE id = :documentId) AND path NOT IN (SELECT path FROM document))`,
    )
    .run({ documentId })
  const waiting = unplacedIn(database, documentId)
  if (waiting.length === 0) return
  const sections = database
    .prepare<[number], { id: number; position: number }>(
      'SELECT id, position FROM section WHERE document_id = ? ORDER BY position',
    )
    .all(documentId)
    .map((section) => ({ ...section, ...textAsRead(database, section.id)! }))
  const touched = new Set<number>()
  const tryAt = ({ id, found }: Anchor, section: (typeof sections)[0], start: number): boolean => {
    const isInLine = (JSON.parse(section.lines) as Line[]).some(
      (line) => line.start <= start && start + found.length <= line.end,
    )
    if (!isInLine || !place(database, { id, sectionId: section.id, start, found })) return false
    touched.add(section.id)
    return true
  }
  // Those that have not moved go first, so that none loses its place to a twin.
  const moved = waiting.filter((anchor) => {
    const section = sections.find(({ position }) => position === anchor.position)
    return !(section && standsAt(anchor, section.text, anchor.start) && tryAt(anchor, section, anchor.start))
  })
  for (const anchor of moved) {
    sections
      .flatMap((section) => startsOf(anchor, section.text).map((start) => ({ section, start })))
      .sort(
        (a, b) =>
          Math.abs(a.section.position - anchor.position) - Math.abs(b.section.position - anchor.position) ||
          Math.abs(a.start - anchor.start) - Math.abs(b.start - anchor.start),
      )
      .some(({ section, start }) => tryAt(anchor, section, start))
  }
  for (const id of touched) rewriteSection(database, id)
}

export function unplacedIn(database: Database, documentId: number): (Anchor & Emendation)[] {
  return database
    .prepare<{ documentId: number }, Anchor & Emendation>(
      `SELECT * FROM emendation WHERE path = (SELECT path FROM document WHERE id = :documentId) AND NOT EXISTS
         (SELECT 1 FROM placed_emendation JOIN section ON section.id = section_id
          WHERE emendation_id = emendation.id AND document_id = :documentId)
       ORDER BY position, start`,
    )
    .all({ documentId })
}

function standsAt({ preceding, found, following }: Anchor, text: string, start: number): boolean {
  const isWhole = !/\p{L}/u.test((text[start - 1] ?? '') + (text[start + found.length] ?? ''))
  return (
    isWhole && start >= preceding.length && text.startsWith(preceding + found + following, start - preceding.length)
  )
}

function startsOf(anchor: Anchor, text: string): number[] {
  const sought = anchor.preceding + anchor.found + anchor.following
  const starts: number[] = []
  for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + 1))
    starts.push(at + anchor.preceding.length)
  return starts.filter((start) => standsAt(anchor, text, start))
}
