import type { Scope } from '../../../src-shared/text/selection.ts'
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
  /** On its layout, and applied. */
  rulings: number
}

/** The files whose text the scopes cover, and what the user has done to each. */
export function sourcesIn(database: Database, scopes: Scope[]): Source[] {
  const found = scopes.flatMap(({ level, id }) =>
    database
      .prepare<{ id: number }, Source & { id: number }>(
        `SELECT id, name, checksum, overrides,
          (SELECT count(*) FROM section JOIN placed_emendation ON section_id = section.id
            JOIN emendation ON emendation.id = emendation_id
            WHERE document_id = document.id AND replacement IS NOT NULL) AS emendations,
          (SELECT count(*) FROM placed_ruling WHERE document_id = document.id AND lines > 0) AS rulings
        FROM document WHERE ${DOCUMENTS_IN[level]} AND sections > 0 ORDER BY position`,
      )
      .all({ id }),
  )
  return [...new Map(found.map(({ id, ...source }) => [id, source])).values()]
}
