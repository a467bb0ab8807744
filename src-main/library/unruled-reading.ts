// What a file was read as before any ruling. It comes from the library alone, so the file need not be there.
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import type { DocumentSection, Line, Mark } from '../../src-shared/text/document.ts'
import type { UnitFacts } from '../../src-shared/text/unit.ts'
import type { Reading } from '../corpus/reading.ts'
import type { Database } from './database.ts'
import { textAsRead } from './emended-text.ts'

export interface StoredSection {
  id: number
  part: number
  work: number
  title: string | null
  /** JSON, as are the lines. */
  attributes: string
  lines: string
  /** Without emendations. */
  text: string
  /** Of its text in the file's. */
  start: number
}

export interface UnruledPart {
  part: number
  reading: Reading
}

/** By part. They are all that the sections do not keep of a reading. */
export type PartMarks = Record<number, Mark[]>

const packed = (value: unknown): Buffer => deflateRawSync(JSON.stringify(value), { level: 1 })
const unpacked = <Value>(data: Buffer): Value => JSON.parse(inflateRawSync(data).toString())

export function storedSections(database: Database, documentId: number): StoredSection[] {
  let end = 0
  return database
    .prepare<[number], Omit<StoredSection, 'lines' | 'text' | 'start'>>(
      'SELECT id, part, work, title, attributes FROM section WHERE document_id = ? ORDER BY position',
    )
    .all(documentId)
    .map((section) => {
      const [read, start] = [textAsRead(database, section.id)!, end]
      end += read.text.length
      return { ...section, ...read, start }
    })
}

/** For a file that has just been read, whose sections follow no ruling yet. */
export function keepMarks(database: Database, documentId: number, marks: PartMarks): void {
  database.prepare('DELETE FROM document_layout WHERE document_id = ?').run(documentId)
  if (Object.keys(marks).length > 0)
    database.prepare('INSERT INTO document_layout VALUES (?, ?, NULL)').run(documentId, packed(marks))
}

/** With `keep`, which must come before the sections are ruled, it is stored for all later calls. */
export function unruledParts(database: Database, documentId: number, { keep = false } = {}): UnruledPart[] {
  const kept = database
    .prepare<[number], { marks: Buffer | null; unruled: Buffer | null }>(
      'SELECT marks, unruled FROM document_layout WHERE document_id = ?',
    )
    .get(documentId)
  if (kept?.unruled) return unpacked(kept.unruled)
  const marks = kept?.marks ? unpacked<PartMarks>(kept.marks) : {}
  const byPart = new Map<number, StoredSection[]>()
  for (const section of storedSections(database, documentId))
    if (!byPart.get(section.part)?.push(section)) byPart.set(section.part, [section])
  const parts = [...byPart].map(([part, sections]) => ({ part, reading: readingOf(sections, marks[part]) }))
  if (keep)
    database.prepare('INSERT OR REPLACE INTO document_layout VALUES (?, NULL, ?)').run(documentId, packed(parts))
  return parts
}

/** Undoes a `UnitCutter`. What is known of the whole file stays in its own row, and is left blank here. */
function readingOf(stored: readonly StoredSection[], marks: Mark[] | undefined): Reading {
  const facts = stored.map(({ attributes }): Partial<UnitFacts & DocumentSection> => JSON.parse(attributes))
  const works = new Map([...new Set(stored.map(({ work }) => work))].map((number, index) => [number, index]))
  const sections = stored.map(({ title, work, lines, start }, at): DocumentSection => {
    const { before, path, rows } = facts[at]
    const shift = start - stored[0].start
    const moved = <One extends { start: number; end: number }>(span: One): One => ({
      ...span,
      start: span.start + shift,
      end: span.end + shift,
    })
    return {
      title: before ? null : title,
      lines: (JSON.parse(lines) as Line[]).map(({ under, n, ...line }) => moved(line)),
      work: works.get(work),
      ...(path?.[0]?.type === 'passage' && { path }),
      ...(rows && { rows: rows.map(moved) }),
    }
  })
  return {
    document: { text: stored.map(({ text }) => text).join(''), sections, marks },
    language: facts[0].foundLanguage ?? null,
    passages: facts[0].row ? facts.map(({ row }) => ({ id: row!.id, label: row!.label })) : null,
    workNumbers: [...works.keys()],
    ...{ format: 'text', encoding: null, title: null, author: null, label: null },
    ...{ works: [], witnesses: [], warnings: [] },
  }
}
