import type { CorrectionChange, SavedCorrection } from '../../../src-shared/contract/corrections.ts'
import type { Correction } from '../../../src-shared/verse/correction.ts'
import { atomically, type Database } from '../database.ts'
import { RESULT_TABLES } from '../result-rows.ts'

/** Oldest first. */
export function correctionsInForce(database: Database): SavedCorrection[] {
  return database
    .prepare<[], SavedCorrection>(
      'SELECT id, scope, words, at, action FROM correction WHERE withdrawn_at IS NULL ORDER BY id',
    )
    .all()
}

/** The change, and the dropping of every result that it could bear on, are one transaction. */
export function changeCorrections(
  database: Database,
  { add, withdraw, restore }: { add: Correction[]; withdraw: number[]; restore: number[] },
): CorrectionChange {
  const now = Date.now()
  const mark = database.prepare('UPDATE correction SET withdrawn_at = ? WHERE id = ?')
  const insert = database.prepare('INSERT INTO correction (scope, words, at, action, made_at) VALUES (?, ?, ?, ?, ?)')
  const subjectOf = ({ scope, words, at, action }: Correction): string =>
    [scope, at, action === 'join' || action === 'split', words].join()

  return atomically(database, () => {
    const before = new Set(correctionsInForce(database).map(({ id }) => id))
    for (const id of withdraw) mark.run(now, id)
    for (const id of restore) mark.run(null, id)
    for (const { scope, words, at, action } of add) insert.run(scope, words, at, action, now)
    const all = correctionsInForce(database)
    const after = new Set(new Map(all.map((correction) => [subjectOf(correction), correction.id])).values())
    for (const { id } of all) if (!after.has(id)) mark.run(now, id)
    dropScannedResults(database)
    return { made: [...after].filter((id) => !before.has(id)), withdrawn: [...before].filter((id) => !after.has(id)) }
  })
}

/** The new revisions also refuse results that a worker is still making under the old corrections. */
function dropScannedResults(database: Database): void {
  for (const table of Object.values(RESULT_TABLES))
    database.exec(`DELETE FROM ${table} WHERE analysis GLOB 'scanned:*'`)
  database.exec('UPDATE document SET revision = revision + 1; UPDATE corpus SET revision = revision + 1')
}
