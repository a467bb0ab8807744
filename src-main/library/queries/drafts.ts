import type { FileReport } from '../../../src-shared/contract/corpus.ts'
import type { WorkFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import { ENGINE_VERSION } from '../../../src-shared/version.ts'
import { Refusal, type Message } from '../../../src-shared/language/message.ts'
import { atomically, type Database } from '../database.ts'
import type { DraftSection } from '../draft-section.ts'
import { anchorEmendations, placeEmendations } from '../placed-emendations.ts'
import { reviseDocument, sumSections } from '../revisions.ts'
import { ruleNewReading } from '../ruled-text.ts'
import { keepMarks, type PartMarks } from '../unruled-reading.ts'
import { recordSuccessors } from '../former-sections.ts'
import { registerWorks } from '../work-numbers.ts'
import { generationOf } from './corrections.ts'

/** One attempt to read a file. Nothing of it shows until it is published. */
export interface Draft {
  documentId: number
  number: number
}

export interface StoredFacts {
  size: number
  modifiedAt: number
  checksum: string
  format: string
  encoding: string | null
  language: string | null
  title: string
  author: string | null
  label: string | null
  warnings: Message[]
  witnesses: FileReport['witnesses']
  /** By their numbers. */
  works: Record<number, WorkFacts>
}

export interface FinishedDraft {
  draft: Draft
  /** The last, which it has not been extended by. */
  sections: DraftSection[]
  facts: StoredFacts
  marks: PartMarks
}

/** Null for a file that was only touched or copied, which keeps its text and results. */
export function beginDrafts(database: Database, files: { documentId: number; checksum: string }[]): (Draft | null)[] {
  const keep = database.prepare(
    `UPDATE document SET status = 'read', cause = NULL
     WHERE id = :documentId AND checksum = :checksum AND engine_version = ${ENGINE_VERSION}`,
  )
  return atomically(database, () =>
    files.map(({ documentId, checksum }) => {
      if (keep.run({ documentId, checksum }).changes > 0) return null
      database.prepare('DELETE FROM section WHERE draft_of = ?').run(documentId)
      const number = database
        .prepare<[number], number>('UPDATE document SET draft = draft + 1 WHERE id = ? RETURNING draft')
        .pluck()
        .get(documentId)
      if (number === undefined) throw new Refusal('fileGone')
      return { documentId, number }
    }),
  )
}

export function extendDraft(database: Database, { draft, sections }: { draft: Draft; sections: DraftSection[] }): void {
  const addSection = database.prepare(
    `INSERT INTO section (draft_of, position, part, work, title, incipit, attributes, verses, paragraphs, layout)
     VALUES (?, :position, :part, :work, :title, :incipit, :attributes, :verses, :paragraphs, :layout)`,
  )
  const addText = database.prepare('INSERT INTO section_text VALUES (?, ?, ?)')
  onLatest(database, draft, () => {
    for (const { lines, text, ...section } of sections) {
      const id = Number(addSection.run(draft.documentId, section).lastInsertRowid)
      addText.run(id, lines, text)
    }
  })
}

/** In one transaction, since waiting for the disk takes longer than reading a small file. */
export function publishDrafts(database: Database, drafts: FinishedDraft[]): void {
  atomically(database, () => {
    for (const finished of drafts) {
      extendDraft(database, finished)
      publish(database, finished)
    }
  })
}

/** The draft takes the place of the document's old text and results, all at once. */
function publish(database: Database, { draft, facts, marks }: FinishedDraft): void {
  const id = draft.documentId
  onLatest(database, draft, () => {
    reviseDocument(database, id)
    anchorEmendations(database, id)
    recordSuccessors(database, id)
    database.prepare('DELETE FROM section WHERE document_id = ?').run(id)
    database.prepare('UPDATE section SET document_id = draft_of, draft_of = NULL WHERE draft_of = ?').run(id)
    database
      .prepare(
        `UPDATE document SET status = 'read', cause = NULL, draft = draft + 1, engine_version = :version,
          corrected = :generation,
           size = :size, modified_at = :modifiedAt, checksum = :checksum, format = :format, encoding = :encoding,
           found_language = :language, title = :title, author = :author, found_label = :label, warnings = :warnings,
           witnesses = :witnesses
         WHERE id = :id`,
      )
      .run({
        ...facts,
        id,
        version: ENGINE_VERSION,
        generation: generationOf(database),
        warnings: JSON.stringify(facts.warnings),
        witnesses: JSON.stringify(facts.witnesses),
      })
    registerWorks(database, id, facts.works)
    sumSections(database, id)
    keepMarks(database, id, marks)
    ruleNewReading(database, id)
    placeEmendations(database, id)
  })
}

/** The last words of a worker that was stopped can arrive after its successor has begun. */
function onLatest(database: Database, draft: Draft, write: () => void): void {
  atomically(database, () => {
    if (!database.prepare('SELECT 1 FROM document WHERE id = :documentId AND draft = :number').get(draft)) {
      throw new Refusal('readingOvertaken')
    }
    write()
  })
}
