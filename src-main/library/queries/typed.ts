import type { Typed } from '../../../src-shared/contract/typed.ts'
import type { Database } from '../database.ts'

export function listTyped(database: Database): Typed[] {
  return database.prepare<[], Typed>('SELECT name, value FROM typed').all()
}

export function saveTyped(database: Database, typed: Typed): void {
  database.prepare('INSERT OR REPLACE INTO typed VALUES (:name, :value)').run(typed)
}
