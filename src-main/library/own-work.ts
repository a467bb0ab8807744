// What the user has made, as against what can be read or worked out again from their files.
import { readFileSync, writeFileSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { z } from 'zod'
import { atomically, checkIntegrity, type Database } from './database.ts'
import { makeWhole, ownWorkPath } from './folder.ts'

/** By table, each after those that it refers to: the rows that a rebuilt library starts with. */
const OWN_WORK: Readonly<Record<string, string>> = {
  corpus: `SELECT id, name, roots, 'importing' AS state, opened_at FROM corpus`,
  document: `SELECT corpus_id, path, name, position, 'pending' AS status, overrides FROM document WHERE overrides <> '{}'`,
  typed: 'SELECT * FROM typed',
  selection: 'SELECT * FROM selection',
  correction: 'SELECT * FROM correction',
  emendation: 'SELECT * FROM emendation',
  layout_ruling: 'SELECT * FROM layout_ruling',
  echo_review: 'SELECT * FROM echo_review',
  own_word: 'SELECT * FROM own_word',
  catalogue_entry: 'SELECT * FROM catalogue_entry',
}

const ownWork = z.record(z.string(), z.array(z.record(z.string(), z.union([z.string(), z.number(), z.null()]))))

export type OwnWork = z.infer<typeof ownWork>

/** Brings the copy beside the library up to date. */
export function copyOwnWork(database: Database): void {
  const tables = Object.entries(OWN_WORK).map(([table, sql]) => [table, database.prepare(sql).all()])
  const text = JSON.stringify(Object.fromEntries(tables))
  const path = ownWorkPath(database.name)
  if (attempt(() => readFileSync(path, 'utf8')) !== text) makeWhole(path, (file) => writeFileSync(file, text))
}

/** Each table comes from the library itself if that part of it is sound, and otherwise from the copy. */
export function rescueOwnWork(path: string): OwnWork {
  const copy = attempt(() => ownWork.parse(JSON.parse(readFileSync(ownWorkPath(path), 'utf8')))) ?? {}
  const damaged = attempt(() => new Sqlite(path, { readonly: true }))
  const soundRows = (table: string): OwnWork[string] | undefined =>
    attempt(() => {
      if (!damaged) return undefined
      checkIntegrity(damaged, table)
      return damaged.prepare<[], OwnWork[string][0]>(OWN_WORK[table]).all()
    })
  const work = Object.fromEntries(Object.keys(OWN_WORK).map((table) => [table, soundRows(table) ?? copy[table] ?? []]))
  damaged?.close()
  // The two may come from different sources.
  work.document = work.document.filter(({ corpus_id }) => work.corpus.some(({ id }) => id === corpus_id))
  return work
}

export function insertOwnWork(database: Database, work: OwnWork): void {
  atomically(database, () => {
    for (const table of Object.keys(OWN_WORK)) {
      const known = database.prepare<[string], string>('SELECT name FROM pragma_table_info(?)').pluck().all(table)
      for (const row of work[table]) {
        const columns = known.filter((column) => column in row)
        database
          .prepare(`INSERT INTO ${table} (${columns.join()}) VALUES (${columns.map(() => '?').join()})`)
          .run(columns.map((column) => row[column]))
      }
    }
  })
}

function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}
