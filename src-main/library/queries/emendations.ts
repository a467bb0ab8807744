import type { Decision, WordListSummary } from '../../../src-shared/contract/proofreading.ts'
import { Refusal } from '../../../src-shared/language/message.ts'
import { neighboursOf } from '../../../src-shared/text/anchors.ts'
import { atomically, type Database } from '../database.ts'
import { place, rewriteSections, textAsRead } from '../emended-text.ts'
import { anchorEmendations, placeEmendations, unplacedIn } from '../placed-emendations.ts'
import { reviseDocument } from '../revisions.ts'

/** Gives the new emendations' ids. All are made, or none. */
export function addEmendations(database: Database, decisions: Decision[]): number[] {
  const insert = database.prepare(
    `INSERT INTO emendation (path, checksum, position, start, preceding, found, following, replacement, made_at)
     SELECT path, checksum, section.position, :start, :preceding, :found, :following, :replacement, :now
     FROM section JOIN document ON document.id = document_id WHERE section.id = :sectionId`,
  )
  return atomically(database, () => {
    let read = { sectionId: 0, text: '' }
    const ids = decisions.map((decision) => {
      const { sectionId, start, found } = decision
      if (read.sectionId !== sectionId) read = { sectionId, text: textAsRead(database, sectionId)?.text ?? '' }
      if (!read.text.startsWith(found, start)) throw new Refusal('changedSinceCheck')
      const neighbours = neighboursOf(read.text, start, start + found.length)
      const id = Number(insert.run({ ...decision, ...neighbours, now: Date.now() }).lastInsertRowid)
      if (!place(database, { id, sectionId, start, found })) throw new Refusal('changedSinceCheck')
      return id
    })
    for (const id of documentsOf(database, decisions)) anchorEmendations(database, id)
    const documents = rewrite(
      database,
      decisions.filter(({ replacement }) => replacement !== null),
    )
    // The same file can belong to two corpora.
    const twins = database.prepare<[number], number>(
      'SELECT twin.id FROM document JOIN document AS twin ON twin.path = document.path AND twin.id <> document.id WHERE document.id = ?',
    )
    for (const twin of documents.flatMap((id) => twins.pluck().all(id))) {
      placeEmendations(database, twin)
      reviseDocument(database, twin)
    }
    return ids
  })
}

export function removeEmendations(database: Database, ids: number[]): void {
  const placesOf = database.prepare<[number], { sectionId: number }>(
    `SELECT section_id AS sectionId FROM placed_emendation JOIN emendation ON id = emendation_id
     WHERE id = ? AND replacement IS NOT NULL`,
  )
  const remove = database.prepare('DELETE FROM emendation WHERE id = ?')
  atomically(database, () => {
    const places = ids.flatMap((id) => placesOf.all(id))
    for (const id of ids) remove.run(id)
    rewrite(database, places)
  })
}

function documentsOf(database: Database, places: readonly { sectionId: number }[]): number[] {
  const documentOf = database.prepare<[number], number>('SELECT document_id FROM section WHERE id = ?').pluck()
  return [...new Set(places.map(({ sectionId }) => documentOf.get(sectionId)!))]
}

/** Gives the documents whose text has changed. */
function rewrite(database: Database, places: readonly { sectionId: number }[]): number[] {
  const documents = documentsOf(database, places)
  rewriteSections(database, [...new Set(places.map(({ sectionId }) => sectionId))])
  for (const id of documents) reviseDocument(database, id)
  return documents
}

/** Those on whose files something has been decided. */
export function emendedDocuments(database: Database): number[] {
  const sql = 'SELECT id FROM document WHERE path IN (SELECT path FROM emendation) ORDER BY corpus_id, position'
  return database.prepare<[], number>(sql).pluck().all()
}

export function unplacedEmendations(database: Database, documentId: number): ReturnType<typeof unplacedIn> {
  return unplacedIn(database, documentId)
}

export function ownWords(database: Database): string[] {
  return database.prepare<[], string>('SELECT word FROM own_word ORDER BY word').pluck().all()
}

export function setOwnWord(database: Database, { word, known }: { word: string; known: boolean }): void {
  database
    .prepare(known ? 'INSERT OR IGNORE INTO own_word VALUES (?)' : 'DELETE FROM own_word WHERE word = ?')
    .run(word)
}

export function wordLists(database: Database): WordListSummary[] {
  return database.prepare<[], WordListSummary>('SELECT id, name, size FROM word_list ORDER BY id').all()
}

/** JSON. Null for a list that has been removed. */
export function readWordList(database: Database, id: number): string | null {
  return database.prepare<[number], string>('SELECT counts FROM word_list WHERE id = ?').pluck().get(id) ?? null
}

export function addWordList(database: Database, list: { name: string; size: number; counts: string }): number {
  return Number(
    database.prepare('INSERT INTO word_list (name, size, counts) VALUES (:name, :size, :counts)').run(list)
      .lastInsertRowid,
  )
}

export function removeWordList(database: Database, id: number): void {
  database.prepare('DELETE FROM word_list WHERE id = ?').run(id)
}
