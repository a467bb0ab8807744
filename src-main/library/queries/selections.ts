import type { ChosenMember, ListedPoem, SelectionDraft, Selections } from '../../../src-shared/contract/selections.ts'
import type { Scope } from '../../../src-shared/text/selection.ts'
import type { Database } from '../database.ts'
import { Members, poemsOfWork, type Member } from '../selection-members.ts'

interface Row {
  id: number
  name: string
  /** JSON, as is the next. */
  members: string | null
  conditions: string
}

/** By name. */
export function listSelections(database: Database): Selections {
  const finder = new Members(database)
  const rows = database.prepare<[], Row>('SELECT * FROM selection ORDER BY name COLLATE NOCASE').all()
  const saved = rows.map(({ id, name, conditions, ...row }) => {
    const stored = JSON.parse(row.members ?? 'null') as Member[] | null
    const found = stored?.map((member) => finder.find(member))
    const members = found?.filter((member) => member !== undefined) ?? null
    const gone = stored?.filter((_, at) => !found![at]).map(({ name }) => name) ?? []
    return { id, name, members, gone, scopes: finder.scopes(members), where: JSON.parse(conditions) }
  })
  return { saved, library: finder.scopes(null) }
}

export function saveSelection(database: Database, { id, name, members, where, dropsGone }: SelectionDraft): number {
  const finder = new Members(database)
  const before = database.prepare<[number | null], Row>('SELECT * FROM selection WHERE id = ?').get(id)?.members
  const gone = dropsGone ? [] : (JSON.parse(before ?? '[]') as Member[]).filter((member) => !finder.find(member))
  const stored = members && JSON.stringify([...members.flatMap((member) => finder.describe(member)), ...gone])
  const saving = database.prepare('INSERT OR REPLACE INTO selection VALUES (?, ?, ?, ?)')
  return Number(saving.run(id, name, stored, JSON.stringify(where)).lastInsertRowid)
}

export function removeSelection(database: Database, id: number): void {
  database.prepare('DELETE FROM selection WHERE id = ?').run(id)
}

export function scopesOfMembers(database: Database, members: ChosenMember[] | null): Scope[] {
  return new Members(database).scopes(members)
}

export function listPoems(database: Database, workId: number): ListedPoem[] {
  return poemsOfWork(database, workId)
}

export function sizesOfSections(database: Database, ids: number[]): { verses: number; paragraphs: number } {
  return database
    .prepare<[string], { verses: number; paragraphs: number }>(
      `SELECT total(verses) AS verses, total(paragraphs) AS paragraphs FROM section
       WHERE id IN (SELECT value FROM json_each(?))`,
    )
    .get(JSON.stringify(ids))!
}
