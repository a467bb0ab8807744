import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, it } from 'vitest'
import { textOf } from '../../../src-shared/language/message.ts'
import { checkIntegrity, openDatabase, type Database } from '../database.ts'
import { formatOf } from '../file-format.ts'
import { queries } from '../queries/index.ts'
import { scratchFolder, TERCET } from '../../app/testing/desk.ts'
import { MIGRATIONS } from './index.ts'

const schemaOf = (database: Database) =>
  database
    .prepare<[], string>('SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL ORDER BY name')
    .pluck()
    .all()
    .map((sql) => sql.replace(/--.*/g, '').replace(/\s+/g, ' '))

it.each(MIGRATIONS.map((_, index) => index + 1))('opens a library of format %i with all that it held', (format) => {
  const path = join(scratchFolder(), 'library.sqlite')
  copyFileSync(join(import.meta.dirname, 'fixtures', `format-${format}.sqlite`), path)
  expect(formatOf(path, Infinity)).toBe(format)
  const database = openDatabase(path)
  checkIntegrity(database)
  const advice = 'A released format needs a new migration; an unreleased one needs `node build/library-fixture.ts`'
  expect(schemaOf(database), advice).toEqual(schemaOf(openDatabase(':memory:')))

  const [corpus] = queries.listCorpora(database)
  expect(corpus).toMatchObject({ name: 'Dante', roots: ['/texts'], works: 1, verses: 3, skipped: 1 })
  const { works, sections } = queries.listUnits(database, [{ level: 'corpus', id: corpus.id }])
  const ids = sections.map(({ id }) => id)
  expect([...works.values()]).toMatchObject([{ label: 'poema' }])
  expect(queries.readTexts(database, { ids, characters: 1000 })).toMatchObject([{ text: TERCET }])
  expect(queries.correctionsInForce(database)).toMatchObject([
    { scope: 'word', words: 'paura', at: 2, action: 'split' },
  ])
  expect(queries.readTexts(database, { ids, characters: 1 })[0].emendations).toMatchObject([
    { found: 'mezo', replacement: 'mezzo' },
  ])
  expect(queries.ownWords(database)).toEqual(['diritta'])
  database.close()
})

it('keeps the causes and warnings that format 1 held as sentences', () => {
  const path = join(scratchFolder(), 'library.sqlite')
  copyFileSync(join(import.meta.dirname, 'fixtures', 'format-1.sqlite'), path)
  const warnings = ['it holds "Ã¨"', '["a", 1]']
  const old = new Sqlite(path)
  old.prepare(`UPDATE document SET warnings = ? WHERE status = 'read'`).run(JSON.stringify(warnings))
  old.close()
  const database = openDatabase(path)
  const files = queries.reportFiles(database, { corpusId: queries.listCorpora(database)[0].id })
  const shown = files.map(({ remarks }) => remarks.map((remark) => textOf(remark, 'en')))
  expect(shown).toEqual([warnings, ['made by the operating system']])
  database.close()
})

it('keeps how far a section that was cut had come, and the ids and labels of rows', () => {
  const path = join(scratchFolder(), 'library.sqlite')
  copyFileSync(join(import.meta.dirname, 'fixtures', 'format-1.sqlite'), path)
  const old = new Sqlite(path)
  const add = old.prepare(
    `INSERT INTO section (document_id, position, part, incipit, attributes, verses, paragraphs)
    SELECT id, ?, 0, '', ?, 5, 2 FROM document WHERE sections > 0`,
  )
  const held = [
    {},
    { versesBefore: 5 },
    { versesBefore: 10 },
    { passage: { id: 'a', label: null } },
    { passage: { id: 'b', label: 'x' } },
  ]
  held.forEach((attributes, at) => add.run(at + 1, JSON.stringify(attributes)))
  old.close()
  const database = openDatabase(path)
  const { sections } = queries.listUnits(database, [{ level: 'corpus', id: 1 }])
  expect(sections.slice(2).map(({ attributes }) => JSON.parse(attributes))).toMatchObject([
    { before: { verses: 5, paragraphs: 2 } },
    { before: { verses: 10, paragraphs: 4 } },
    { row: { id: 'a', label: null, hasLabels: true } },
    { row: { id: 'b', label: 'x', hasLabels: true } },
  ])
  database.close()
})

it('counts the lines that format 1 left out', () => {
  const path = join(scratchFolder(), 'library.sqlite')
  copyFileSync(join(import.meta.dirname, 'fixtures', 'format-1.sqlite'), path)
  const old = new Sqlite(path)
  old.exec(`UPDATE section_text SET lines = json_set(lines, '$[0].kind', 'note', '$[2].kind', 'note')`)
  old.close()
  const database = openDatabase(path)
  const files = queries.reportFiles(database, { corpusId: queries.listCorpora(database)[0].id })
  expect(files.map(({ layout, leftOut }) => [layout, leftOut])).toEqual([
    [{ note: 2 }, 2],
    [{}, 0],
  ])
  database.close()
})
