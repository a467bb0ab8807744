import type { Database } from './database.ts'

/** Ties to a document the user's work on its file, which may have been edited, or renamed as it was. */
export function followFile(database: Database, table: 'emendation' | 'layout_ruling', documentId: number): void {
  database
    .prepare(
      `UPDATE ${table} SET (path, checksum) = (SELECT path, checksum FROM document WHERE id = :documentId)
       WHERE path = (SELECT path FROM document WHERE id = :documentId)
         OR (checksum = (SELECT checksum FROM document WHERE id = :documentId) AND path NOT IN (SELECT path FROM document))`,
    )
    .run({ documentId })
}
