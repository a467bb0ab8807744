import { chmodSync, copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, it } from 'vitest'
import { openDatabase } from './database.ts'
import { faultOf } from './faults.ts'
import { formatOf } from './file-format.ts'
import { backupsFolder } from './folder.ts'
import { MIGRATIONS } from './migrations/index.ts'
import { changeCorrections, correctionsInForce } from './queries/corrections.ts'
import { scratchFolder } from '../app/testing/desk.ts'

const LATEST = MIGRATIONS.length
const correction = (words: string) => ({
  add: [{ scope: 'word', words, at: 2, action: 'split' } as const],
  withdraw: [],
  restore: [],
})

function library(): string {
  const path = join(scratchFolder(), 'library.sqlite')
  const database = openDatabase(path)
  changeCorrections(database, correction('paura'))
  database.close()
  return path
}

function faultIn(path: string, work: () => unknown = () => openDatabase(path).close()) {
  try {
    work()
  } catch (error) {
    return faultOf(error, path)?.kind ?? error
  }
}

/** SQLite's index of the log, which any reader rebuilds, holds no data. */
const contentsBeside = (path: string) =>
  readdirSync(dirname(path))
    .filter((name) => !name.endsWith('-shm'))
    .map((name) => [name, readFileSync(join(dirname(path), name), 'hex')])

it('backs up before each migration', () => {
  const path = library()
  const later = [...MIGRATIONS, 'CREATE TABLE note (text TEXT)', `UPDATE correction SET words = 'paure'`]
  const database = openDatabase(path, later)
  expect(correctionsInForce(database)).toMatchObject([{ words: 'paure' }])
  database.close()
  const backups = readdirSync(backupsFolder(path)).map((name) => join(backupsFolder(path), name))
  expect(backups.map((backup) => formatOf(backup, Infinity))).toEqual([LATEST, LATEST + 1])
  const backup = openDatabase(backups[0])
  expect(correctionsInForce(backup)).toMatchObject([{ words: 'paura' }])
  backup.close()
})

it.each([
  ['fails halfway', 'DELETE FROM correction; SELECT missing FROM corpus'],
  ['orphans a row', `DELETE FROM correction; INSERT INTO corpus_result VALUES (9, 'a', 1, x'00')`],
])('undoes a migration that %s', (_, sql) => {
  const path = library()
  expect(faultIn(path, () => openDatabase(path, [...MIGRATIONS, sql]))).toBe('upgrade')
  const database = openDatabase(path)
  expect(correctionsInForce(database)).toHaveLength(1)
  database.close()
})

it('does not migrate when it cannot back up', () => {
  const path = library()
  writeFileSync(backupsFolder(path), 'in the way')
  expect(faultIn(path, () => openDatabase(path, [...MIGRATIONS, 'DELETE FROM correction']))).toBe('disk')
  expect(formatOf(path, Infinity)).toBe(LATEST)
})

it.each(['closed', 'killed'])('refuses untouched a library that a newer version left when it was %s', (end) => {
  const [source, path] = [library(), join(scratchFolder(), 'library.sqlite')]
  const newer = openDatabase(source, [...MIGRATIONS, 'CREATE TABLE note (text TEXT)'])
  for (const suffix of end === 'killed' ? ['', '-wal'] : []) copyFileSync(source + suffix, path + suffix)
  newer.close()
  if (end === 'closed') copyFileSync(source, path)
  const before = contentsBeside(path)
  expect(faultIn(path)).toBe('newer')
  expect(contentsBeside(path)).toEqual(before)
})

it.each([
  ['foreign', (path: string) => new Sqlite(path).exec('CREATE TABLE recipe (name TEXT)').close()],
  ['damaged', (path: string) => writeFileSync(path, 'Nel mezzo del cammin')],
  ['damaged', (path: string) => writeFileSync(path, readFileSync(library()).subarray(0, 5000))],
])('refuses untouched a file that is %s', (kind, make) => {
  const path = join(scratchFolder(), 'library.sqlite')
  make(path)
  const before = contentsBeside(path)
  expect(faultIn(path)).toBe(kind)
  expect(contentsBeside(path)).toEqual(before)
})

it('takes up a new library that was killed before it had a table', () => {
  const path = join(scratchFolder(), 'library.sqlite')
  new Sqlite(path).exec('PRAGMA auto_vacuum = INCREMENTAL; PRAGMA journal_mode = WAL').close()
  expect(statSync(path).size).toBeGreaterThan(0)
  expect(faultIn(path)).toBeUndefined()
  expect(formatOf(path, LATEST)).toBe(LATEST)
})

it('tells a full disk, and keeps what it had', () => {
  const path = library()
  const database = openDatabase(path)
  database.pragma('max_page_count = 1')
  expect(faultIn(path, () => changeCorrections(database, correction('a'.repeat(100_000))))).toBe('full')
  expect(correctionsInForce(database)).toMatchObject([{ words: 'paura' }])
  database.close()
})

it.skipIf(process.platform === 'win32').each(['old', 'new'])(
  'tells a read-only folder, for a library that is %s',
  (age) => {
    const path = age === 'old' ? library() : join(scratchFolder(), 'library.sqlite')
    chmodSync(dirname(path), 0o555)
    // Permissions do not bind root.
    const isRoot = process.geteuid!() === 0
    if (isRoot) process.seteuid!(65534)
    const kind = faultIn(path)
    if (isRoot) process.seteuid!(0)
    chmodSync(dirname(path), 0o755)
    expect(kind).toBe('read-only')
    expect(faultIn(path)).toBeUndefined()
  },
)
