// Keeping each emendation on its word from one reading of its file to the next.
import { AnchorFinder, neighboursOf, type Anchor, type Passage, type Setting } from '../../src-shared/text/anchors.ts'
import type { Line } from '../../src-shared/text/document.ts'
import type { Emendation, UnitFacts } from '../../src-shared/text/unit.ts'
import type { Database } from './database.ts'
import { place, rewriteSections, textAsRead } from './emended-text.ts'
import { followFile } from './follow-file.ts'

type ReadSection = Passage & { id: number }

export type UnplacedEmendation = Anchor & Emendation & { id: number }

function sectionsAsRead(database: Database, documentId: number): ReadSection[] {
  return database
    .prepare<[number], { id: number; position: number; attributes: string }>(
      'SELECT id, position, attributes FROM section WHERE document_id = ? ORDER BY position',
    )
    .all(documentId)
    .map(({ id, position, attributes }) => {
      const { text, lines } = textAsRead(database, id)!
      const { path } = JSON.parse(attributes) as Partial<UnitFacts>
      return { id, position, text, lines: JSON.parse(lines) as Line[], path }
    })
}

function anchorer(
  database: Database,
  finder: AnchorFinder<ReadSection>,
): (id: number, section: ReadSection, start: number, found: string) => void {
  const update = database.prepare(
    `UPDATE emendation SET position = :position, start = :start, preceding = :preceding, following = :following,
       setting = :setting WHERE id = :id`,
  )
  return (id, section, start, found) => {
    const anchor = {
      found,
      start,
      position: section.position,
      ...neighboursOf(section.text, start, start + found.length),
    }
    const setting = finder.settingOf({ ...anchor, setting: null }, section, start)
    update.run({ ...anchor, id, setting: setting && JSON.stringify(setting) })
  }
}

/** Notes the setting of each placed emendation that has none: a new one, or one that format 1 stored. */
export function anchorEmendations(database: Database, documentId: number): void {
  const loose = database
    .prepare<[number], { id: number; sectionId: number; start: number; found: string }>(
      `SELECT emendation.id, section_id AS sectionId, placed.start, coalesce(typed, found) AS found
       FROM section JOIN placed_emendation AS placed ON section_id = section.id
         JOIN emendation ON emendation.id = emendation_id
       WHERE document_id = ? AND setting IS NULL`,
    )
    .all(documentId)
  if (loose.length === 0) return
  const sections = sectionsAsRead(database, documentId)
  const [anchor, byId] = [anchorer(database, new AnchorFinder(sections)), new Map(sections.map((one) => [one.id, one]))]
  for (const { id, sectionId, start, found } of loose) anchor(id, byId.get(sectionId)!, start, found)
}

/** Finds a place in the document for each decision on its file that has none there. One that is in doubt waits. */
export function placeEmendations(database: Database, documentId: number): void {
  followFile(database, 'emendation', documentId)
  const waiting = unplacedIn(database, documentId)
  if (waiting.length === 0) return
  const finder = new AnchorFinder(sectionsAsRead(database, documentId))
  const [anchor, touched] = [anchorer(database, finder), new Set<number>()]
  for (const emendation of waiting) {
    const occurrence = finder.find(emendation)
    if (!occurrence) continue
    const { passage, start, found } = occurrence
    if (!place(database, { id: emendation.id, sectionId: passage.id, start, found })) continue
    anchor(emendation.id, passage, start, found)
    touched.add(passage.id)
  }
  rewriteSections(database, [...touched])
}

const IS_UNPLACED = `emendation.path = document.path AND NOT EXISTS
  (SELECT 1 FROM placed_emendation JOIN section ON section.id = section_id
   WHERE emendation_id = emendation.id AND section.document_id = document.id)`

/** SQL: how many of a `document`'s accepted changes are not in force. */
export const CHANGES_UNPLACED = `(SELECT count(*) FROM emendation
  WHERE document.sections > 0 AND replacement IS NOT NULL AND ${IS_UNPLACED})`

export function unplacedIn(database: Database, documentId: number): UnplacedEmendation[] {
  return database
    .prepare<{ documentId: number }, Omit<UnplacedEmendation, 'setting'> & { setting: string | null }>(
      `SELECT emendation.* FROM document, emendation WHERE document.id = :documentId AND ${IS_UNPLACED}
       ORDER BY emendation.position, start`,
    )
    .all({ documentId })
    .map((row) => ({ ...row, setting: JSON.parse(row.setting ?? 'null') as Setting | null }))
}
