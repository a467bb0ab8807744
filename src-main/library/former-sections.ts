// A file that is read again gets new sections. The reader's place follows from an old one to the new one like it.
import type { Database } from './database.ts'

interface Head {
  id: number
  position: number
  incipit: string
}

/** Call it while the document has both its old sections and its draft's. */
export function recordSuccessors(database: Database, documentId: number): void {
  const heads = (owner: string): Head[] =>
    database
      .prepare<[number], Head>(`SELECT id, position, incipit FROM section WHERE ${owner} = ? ORDER BY position DESC`)
      .all(documentId)
  const old = heads('document_id').reverse()
  if (old.length === 0) return
  const [byIncipit, byPosition] = [new Map<string, number[]>(), new Map<number, number>()]
  for (const { id, position, incipit } of heads('draft_of')) {
    if (!byIncipit.get(incipit)?.push(id)) byIncipit.set(incipit, [id])
    byPosition.set(position, id)
  }
  const record = database.prepare('INSERT OR REPLACE INTO former_section VALUES (?, ?)')
  for (const { id, position, incipit } of old) {
    const successor = byIncipit.get(incipit)?.pop() ?? byPosition.get(position)
    if (successor !== undefined) record.run(id, successor)
  }
}
