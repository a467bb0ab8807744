// A kill leaves the library as it was after some query, since each is a transaction. Every such state is tried.
import Sqlite from 'better-sqlite3'
import { expect, it } from 'vitest'
import { selectionOf } from '../../src-shared/text/selection.ts'
import { answerQuery } from './tasks/queries.ts'
import { Desk, TERCET } from './testing/desk.ts'

const TEXTS = {
  'a.txt': `CANTO I\n\n${TERCET}\nCANTO II\n\n${TERCET.replace('selva', 'valle')}`,
  'b.txt': TERCET.replace('vita', 'gita'),
}
const CORRECTION = { scope: 'word', words: 'selva oscura', at: 6, action: 'split' } as const
const QUESTIONS = {
  syllables: {},
  rimario: {},
  verses: { figure: 'dialepha' },
  concordance: { search: 'oscuro', countBy: 'lemma' },
  'metre:summary': {},
  'similar:to': { text: 'selva oscura', unit: 'verse', countBy: 'normal' },
  'vocabulary:outline': {},
}

/** Imports, with the library gone after so many writes of results. A verse is corrected before it goes on. */
async function imported(writes: number) {
  const desk = new Desk()
  desk.write(TEXTS)
  let left = writes
  desk.before = (name) => {
    if (left < 0 || (name === 'storeResults' && left-- === 0)) throw new Error('killed')
  }
  const selection = selectionOf({ level: 'corpus', id: await desk.open() })
  desk.before = () => {}
  desk.reopen()
  await desk.library.changeCorrections({ add: [CORRECTION], withdraw: [], restore: [] })
  await desk.importer.resumeInterrupted()
  await desk.idle()

  const database = new Sqlite(desk.path, { readonly: true })
  const stored = ['section', 'document'].map((level) =>
    database.prepare(`SELECT owner_id, analysis FROM ${level}_result ORDER BY 1, 2`).all(),
  )
  database.close()
  const answers = []
  for (const [name, request] of Object.entries(QUESTIONS))
    answers.push(await answerQuery(desk.library, { name, request: { selection, ...request } }))
  const [{ state }] = await desk.library.listCorpora()
  return { wasCut: left < 0, outcome: { state, stored, answers } }
}

it('ends with the same results wherever the analysis behind an import is cut short', async () => {
  const { outcome: whole } = await imported(Infinity)
  // The three of `via era`, and the two that are corrected.
  expect(whole.answers[2]).toMatchObject({ total: 5 })
  let writes = 0
  for (let run = await imported(writes); run.wasCut; run = await imported(++writes)) expect(run.outcome).toEqual(whole)
  expect(writes).toBeGreaterThan(3)
}, 60_000)
