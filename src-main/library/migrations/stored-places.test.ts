import { copyFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, it } from 'vitest'
import { refsOf } from '../../../src-shared/text/citing.ts'
import { selectionOf } from '../../../src-shared/text/selection.ts'
import { Desk, TERCET } from '../../app/testing/desk.ts'
import { unitsOf } from '../units.ts'

/** As the first format stored a canto. */
function addCanto(old: Sqlite.Database, position: number, title: string): void {
  const text = `${title}\n${TERCET}`
  const lines = [...text.matchAll(/.+/g)].map(({ index, 0: { length } }, at) => {
    return { start: index, end: index + length, kind: at === 0 ? 'heading' : 'verse', opensBlock: at < 2 }
  })
  const { lastInsertRowid } = old
    .prepare(
      `INSERT INTO section (document_id, position, part, title, incipit, attributes, verses, paragraphs)
       SELECT id, ?, 0, ?, '', '{}', 3, 0 FROM document WHERE sections > 0`,
    )
    .run(position, title)
  old.prepare('INSERT INTO section_text VALUES (?, ?, ?)').run(lastInsertRowid, JSON.stringify(lines), text)
}

it.each(['ready', 'paused'])(
  'gives places and an author to a %s corpus of format 1 whose folder is gone',
  async (state) => {
    const desk = new Desk()
    desk.reopen(() => {
      rmSync(desk.path)
      copyFileSync(join(import.meta.dirname, 'fixtures', 'format-1.sqlite'), desk.path)
      const old = new Sqlite(desk.path)
      old.exec(
        `UPDATE document SET format = 'tei', author = 'Alighieri, Dante (1265-1321)'; UPDATE corpus SET state = '${state}'`,
      )
      for (const [at, title] of ['CANTO QUINTO', 'CANTO SESTO'].entries()) addCanto(old, at + 1, title)
      old.close()
    })
    await desk.importer.resumeInterrupted()
    await desk.idle()
    expect(desk.problems).toEqual([])
    const [work] = await desk.library.listWorks(1)
    expect(work).toMatchObject({ id: work.documentId, author: 'Dante Alighieri', label: 'poema', poems: 3, verses: 9 })
    const units = []
    for await (const unit of unitsOf(desk.library, selectionOf({ level: 'work', id: work.id }))) units.push(unit)
    expect(units.slice(1).map((unit) => refsOf(unit)(3))).toEqual(['V 3', 'VI 3'])
    expect(units[0]).toMatchObject({ text: TERCET, emendations: [{ found: 'mezo' }] })
    expect((await desk.files(1))['inferno.txt'].remarks).toMatchObject([{ code: 'placedFromStoredText' }])
    expect(await desk.library.unplacedFiles()).toEqual([])
  },
)
