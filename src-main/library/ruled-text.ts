// A document's sections follow the user's rulings on the layout, so every view and analysis does.
import { emendedOffset } from '../../src-shared/analyses/spelling/emendation.ts'
import type { RulingChange, SavedRuling, SectionOffset } from '../../src-shared/contract/rulings.ts'
import type { Message } from '../../src-shared/language/message.ts'
import { fileOf, namesFile } from '../../src-shared/text/rulings/ruling.ts'
import { displayName } from '../corpus/file-names.ts'
import { ruleReadings } from '../corpus/ruled-readings.ts'
import { UnitCutter } from '../corpus/units.ts'
import type { Database } from './database.ts'
import { draftSection, type DraftSection } from './draft-section.ts'
import { place, placedIn, rewriteSections } from './emended-text.ts'
import { followFile } from './follow-file.ts'
import { pathFrom } from './paths.ts'
import { anchorEmendations } from './placed-emendations.ts'
import { reviseDocument, sumSections } from './revisions.ts'
import { storedSections, unruledParts } from './unruled-reading.ts'

export const shownPath = (stored: string): string => displayName(pathFrom(stored))

/** Oldest first. One that was made here names its file as it is now called. */
export function savedRulings(database: Database, condition: string = 'withdrawn_at IS NULL'): SavedRuling[] {
  return database
    .prepare<[], Pick<SavedRuling, 'id' | 'batch' | 'lines'> & { ruling: string; path: string | null }>(
      `SELECT id, batch, ruling, path, (SELECT max(lines) FROM placed_ruling WHERE ruling_id = id) AS lines
       FROM layout_ruling WHERE ${condition} ORDER BY id`,
    )
    .all()
    .map(({ ruling, path, ...row }) => ({
      ...JSON.parse(ruling),
      ...row,
      ...(path !== null && { file: fileOf(shownPath(path)) }),
    }))
}

/** For a file that has just been read, and may have been renamed. */
export function ruleNewReading(database: Database, documentId: number): void {
  followFile(database, 'layout_ruling', documentId)
  const path = shownPath(pathOf(database, documentId))
  database.prepare('DELETE FROM placed_ruling WHERE document_id = ?').run(documentId)
  if (savedRulings(database).some((ruling) => namesFile(ruling, path))) applyRulings(database, documentId)
}

/** Lays the document out again, as the rulings now stand. */
export function applyRulings(database: Database, documentId: number): RulingChange['moved'] {
  const stored = pathOf(database, documentId)
  const [path, parts] = [shownPath(stored), unruledParts(database, documentId, { keep: true })]
  const rulings = savedRulings(database).filter((ruling) => namesFile(ruling, path))
  const unruled = parts.map(({ reading }) => reading)
  const { readings, struck, starts, warnings, sample } = ruleReadings(path, unruled, rulings)

  database.prepare('DELETE FROM placed_ruling WHERE document_id = ?').run(documentId)
  const record = database.prepare('INSERT INTO placed_ruling VALUES (?, ?, ?, ?)')
  // The sample keeps up with the file's edits, and an imported ruling takes the file for its own.
  const renew = database.prepare(
    `UPDATE layout_ruling SET ruling = json_set(ruling, '$.sample', :sample), path = :stored,
       checksum = (SELECT checksum FROM document WHERE id = :documentId)
     WHERE id = :id AND coalesce(path, :stored) = :stored AND ruling ->> 'sample' IS NOT NULL`,
  )
  rulings.forEach(({ id }, at) => {
    if (struck[at] !== null) record.run(documentId, id, struck[at], starts[at] ?? null)
    if (struck[at]) renew.run({ sample, id, stored, documentId })
  })
  setWarnings(database, documentId, warnings)

  const cutter = new UnitCutter({ path, name: path, folder: null, size: null, modified: 0 }, {})
  const sections = parts
    .flatMap(({ part }, at) => cutter.cut(readings[at], part).map((unit) => ({ unit, part })))
    .map(({ unit, part }, position) => draftSection(unit, position, part))
  return replaceSections(database, documentId, sections)
}

/** Takes an offset in the file's text as it was read. */
export function sectionAt(
  database: Database,
  sections: readonly { id: number; start: number }[],
  offset: number,
): SectionOffset {
  const { id, start } = sections.findLast((section) => section.start <= offset)!
  return { sectionId: id, offset: emendedOffset(offset - start, placedIn(database, id)) }
}

export function pathOf(database: Database, documentId: number): string {
  return database.prepare<[number], string>('SELECT path FROM document WHERE id = ?').pluck().get(documentId)!
}

function setWarnings(database: Database, documentId: number, unplaced: readonly Message[]): void {
  const old = database.prepare<[number], string>('SELECT warnings FROM document WHERE id = ?').pluck().get(documentId)!
  const others = (JSON.parse(old) as Message[]).filter(({ code }) => code !== 'unplacedRuling')
  database
    .prepare('UPDATE document SET warnings = ? WHERE id = ?')
    .run(JSON.stringify([...others, ...unplaced]), documentId)
}

/** The text is the same, so a section that begins where one did keeps its id, and each emendation its word. */
function replaceSections(database: Database, documentId: number, sections: DraftSection[]): RulingChange['moved'] {
  const old = storedSections(database, documentId)
  const left = new Map(old.map((section) => [section.start, section]))
  const emendations = old.flatMap(({ id, start }) =>
    placedIn(database, id).map((one) => ({ ...one, start: start + one.start })),
  )
  for (const table of ['placed_emendation', 'unemended_text'])
    database
      .prepare(`DELETE FROM ${table} WHERE section_id IN (SELECT id FROM section WHERE document_id = ?)`)
      .run(documentId)
  const putSection = database.prepare<object, number>(
    `INSERT INTO section (id, document_id, position, part, work, title, incipit, attributes, verses, paragraphs, layout)
     VALUES (:id, :documentId, :position, :part, :work, :title, :incipit, :attributes, :verses, :paragraphs, :layout)
     ON CONFLICT DO UPDATE SET (position, work, title, incipit, attributes, verses, paragraphs, layout) =
       (:position, :work, :title, :incipit, :attributes, :verses, :paragraphs, :layout)
     RETURNING id`,
  )
  const putText = database.prepare('INSERT OR REPLACE INTO section_text VALUES (?, ?, ?)')
  let end = 0
  const now = sections.map(({ lines, text, ...section }) => {
    const [start, same] = [end, left.get(end)]
    const id = putSection.pluck().get({ ...section, id: same?.id ?? null, documentId })!
    if (same?.lines !== lines || same.text !== text || emendations.length > 0) putText.run(id, lines, text)
    left.delete(start)
    end += text.length
    return { id, start }
  })
  for (const { id } of left.values()) database.prepare('DELETE FROM section WHERE id = ?').run(id)

  const loosen = database.prepare('UPDATE emendation SET setting = NULL WHERE id = ?')
  const touched = emendations.map(({ id, start, found }) => {
    const section = now.findLast((one) => one.start <= start)!
    place(database, { id, sectionId: section.id, start: start - section.start, found })
    loosen.run(id)
    return section.id
  })
  rewriteSections(database, [...new Set(touched)])
  anchorEmendations(database, documentId)
  sumSections(database, documentId)
  reviseDocument(database, documentId)
  return Object.fromEntries([...left.values()].map(({ id, start }) => [id, sectionAt(database, now, start)]))
}
