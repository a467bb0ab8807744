import type { CorrectionChange, SavedCorrection } from '../../../src-shared/contract/corrections.ts'
import { isOnVowel, subjectOf, topicOf, type Correction, type Topic } from '../../../src-shared/verse/correction.ts'
import { atomically, type Database } from '../database.ts'

type Row = Pick<SavedCorrection, 'id' | 'scope' | 'words' | 'action'> & { at: number; detail: string | null }

function correctionsWhere(database: Database, condition: string, ...values: number[]): SavedCorrection[] {
  return database
    .prepare<number[], Row>(
      `SELECT id, scope, words, action, at, detail FROM correction WHERE ${condition} ORDER BY id`,
    )
    .all(...values)
    .map(({ at, detail, ...row }) => ({ ...row, ...(detail === null ? { at } : JSON.parse(detail)) }))
}

/** Oldest first. */
export function correctionsInForce(database: Database): SavedCorrection[] {
  return correctionsWhere(database, 'withdrawn_at IS NULL')
}

/** Counts the changes to the corrections. */
export function generationOf(database: Database): number {
  return database.prepare<[], number>('SELECT coalesce(max(changed), 0) FROM correction').pluck().get()!
}

export function correctionState(database: Database): {
  corrections: SavedCorrection[]
  generation: number
  lastChanges: Partial<Record<Topic, number>>
} {
  const changes = database
    .prepare<[], Pick<Row, 'action'> & { last: number }>(
      'SELECT action, max(changed) AS last FROM correction GROUP BY action ORDER BY last',
    )
    .all()
  return {
    corrections: correctionsInForce(database),
    generation: generationOf(database),
    lastChanges: Object.fromEntries(changes.map((change) => [topicOf(change), change.last])),
  }
}

/** Made, withdrawn or restored. */
export function correctionsChangedSince(database: Database, generation: number): Correction[] {
  return correctionsWhere(database, 'changed > ?', generation)
}

export function changeCorrections(
  database: Database,
  { add, withdraw, restore }: { add: Correction[]; withdraw: number[]; restore: number[] },
): CorrectionChange {
  const [now, generation] = [Date.now(), generationOf(database) + 1]
  const mark = database.prepare(`UPDATE correction SET withdrawn_at = ?, changed = ${generation} WHERE id = ?`)
  const insert = database.prepare(
    `INSERT INTO correction (scope, words, at, action, detail, made_at, changed) VALUES (?, ?, ?, ?, ?, ?, ${generation})`,
  )

  return atomically(database, () => {
    const before = new Set(correctionsInForce(database).map(({ id }) => id))
    for (const id of withdraw) mark.run(now, id)
    for (const id of restore) mark.run(null, id)
    for (const correction of add) {
      const { scope, words, action, ...detail } = correction
      if (isOnVowel(correction)) insert.run(scope, words, correction.at, action, null, now)
      else insert.run(scope, words, 0, action, JSON.stringify({ ...detail, id: undefined }), now)
    }
    const all = correctionsInForce(database)
    const after = new Set(new Map(all.map((correction) => [subjectOf(correction), correction.id])).values())
    for (const { id } of all) if (!after.has(id)) mark.run(now, id)
    return { made: [...after].filter((id) => !before.has(id)), withdrawn: [...before].filter((id) => !after.has(id)) }
  })
}
