import type { Correction } from '../../../src-shared/verse/correction.ts'
import type { Database } from '../database.ts'

/** Oldest first. */
export function correctionsInForce(database: Database): Correction[] {
  return database
    .prepare<[], Correction>('SELECT scope, words, at, action FROM correction WHERE withdrawn_at IS NULL ORDER BY id')
    .all()
}
