import type { CorrectionChange, SavedCorrection } from '../../../src-shared/contract/corrections.ts'
import type { Correction } from '../../../src-shared/verse/correction.ts'
import { atomically, type Database } from '../database.ts'

/** Oldest first. */
export function correctionsInForce(database: Database): SavedCorrection[] {
  return database
    .prepare<[], SavedCorrection>(
      'SELECT id, scope, words, at, action FROM correction WHERE withdrawn_at IS NULL ORDER BY id',
    )
    .all()
}

/** Counts the changes to the corrections. */
export function generationOf(database: Database): number {
  return database.prepare<[], number>('SELECT coalesce(max(changed), 0) FROM correction').pluck().get()!
}

export function correctionState(database: Database): { corrections: SavedCorrection[]; generation: number } {
  return { corrections: correctionsInForce(database), generation: generationOf(database) }
}

/** Made, withdrawn or restored. */
export function correctionsChangedSince(database: Database, generation: number): Correction[] {
  return database
    .prepare<[number], Correction>('SELECT scope, words, at, action FROM correction WHERE changed > ?')
    .all(generation)
}

export function changeCorrections(
  database: Database,
  { add, withdraw, restore }: { add: Correction[]; withdraw: number[]; restore: number[] },
): CorrectionChange {
  const [now, generation] = [Date.now(), generationOf(database) + 1]
  const mark = database.prepare(`UPDATE correction SET withdrawn_at = ?, changed = ${generation} WHERE id = ?`)
  const insert = database.prepare(
    `INSERT INTO correction (scope, words, at, action, made_at, changed) VALUES (?, ?, ?, ?, ?, ${generation})`,
  )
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
    return { made: [...after].filter((id) => !before.has(id)), withdrawn: [...before].filter((id) => !after.has(id)) }
  })
}
