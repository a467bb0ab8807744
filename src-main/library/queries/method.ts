import type { Scope } from '../../../src-shared/contract/message.ts'
import type { Database } from '../database.ts'
import { DOCUMENTS_IN } from '../scope-filter.ts'

export interface Source {
  name: string
  /** Null while the file waits to be read again. */
  checksum: string | null
  /** JSON. */
  overrides: string
  /** Words changed in proofreading. */
  emendations: number
}

/** The files whose text a scope covers, and what the user has done to each. */
export function sourcesIn(database: Database, { level, id }: Scope): Source[] {
  return database
    .prepare<{ id: number }, Source>(
      `SELECT name, checksum, overrides,
         (SELECT count(*) FROM section JOIN placed_emendation ON section_id = section.id
            JOIN emendation ON emendation.id = emendation_id
          WHERE document_id = document.id AND replacement IS NOT NULL) AS emendations
       FROM document WHERE ${DOCUMENTS_IN[level]} AND sections > 0 ORDER BY position`,
    )
    .all({ id })
}
