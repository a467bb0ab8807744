import { mkdirSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { expect, expectTypeOf, it } from 'vitest'
import type { OverrideChange, Overrides } from '../../src-shared/contract/corpus.ts'
import { message, messageOf } from '../../src-shared/language/message.ts'
import type { Encoding } from '../../src-shared/text/encodings.ts'
import { QueryError } from '../library/client.ts'
import { unpreparedFiles } from './tasks/prepare.ts'
import { Desk, TERCET } from './testing/desk.ts'

const ENGLISH = 'It was the best of times, it was the worst of times, it was the age of wisdom and of the rest.\n'

async function imported(files: Record<string, string | Uint8Array>) {
  const desk = new Desk()
  desk.write(files)
  const id = await desk.open()
  desk.asked.length = 0
  const given = (query: string) => desk.asked.filter(({ name }) => name === query).map(({ argument }) => argument)
  const stored = () => given('storeResults').flatMap(({ entries }) => entries)
  return {
    desk,
    id,
    work: () => ({
      read: given('publishDrafts').flat().length,
      analysed: stored().filter(({ scope }) => scope.level === 'document').length,
    }),
    verses: async () => (await desk.library.listWorks(id)).map(({ file, verses }) => `${file} ${verses}`),
    async overrule(name: string, change: OverrideChange['change'], wholeFolder = false) {
      const documentId = (await desk.files(id))[name].id
      await desk.importer.change(id, () =>
        desk.library.overruleFiles({ corpusId: id, documentId, wholeFolder, change }),
      )
      await desk.idle()
      return (await desk.files(id))[name]
    },
  }
}

it('reads and analyses only the files whose bytes have changed', async () => {
  const { desk, work, verses } = await imported({ 'a.txt': TERCET, 'b.txt': TERCET, 'c.txt': TERCET, 'd.txt': TERCET })
  desk.write({ 'a.txt': TERCET.repeat(2), 'e.txt': TERCET })
  utimesSync(join(desk.texts, 'b.txt'), 1, 1)
  rmSync(join(desk.texts, 'c.txt'))
  await desk.open()
  expect(await verses()).toEqual(['a.txt 6', 'b.txt 3', 'd.txt 3', 'e.txt 3'])
  expect(work()).toEqual({ read: 2, analysed: 2 })
})

it('drops a deleted or emptied text, even beside a file that cannot be read', async () => {
  const { desk, verses } = await imported({ 'a.txt': TERCET, 'b.txt': TERCET, 'c.txt': TERCET, 'old.doc': 'x' })
  rmSync(join(desk.texts, 'a.txt'))
  desk.write({ 'b.txt': '' })
  await desk.open()
  expect(await verses()).toEqual(['c.txt 3'])
})

it('keeps the last good text of a file that goes bad', async () => {
  const { desk, id } = await imported({ 'a.txt': TERCET })
  desk.write({ 'a.txt': 'PK\x03\x04' })
  await desk.open()
  expect((await desk.files(id))['a.txt']).toMatchObject({ status: 'failed', verses: 3 })
})

it.each(['gone', 'an empty mount point'])('keeps its texts when the folder is %s', async (state) => {
  const { desk, id, work, verses } = await imported({ 'a.txt': TERCET, 'more/b.txt': TERCET })
  renameSync(desk.texts, join(desk.home, 'away'))
  if (state !== 'gone') mkdirSync(desk.texts)
  await desk.open()
  expect(await verses()).toEqual(['a.txt 3', 'more/b.txt 3'])
  expect(await desk.importer.corpus(id)).toMatchObject({ failed: 1 })
  rmSync(desk.texts, { recursive: true, force: true })
  renameSync(join(desk.home, 'away'), desk.texts)
  await desk.open()
  expect(await desk.importer.corpus(id)).toMatchObject({ failed: 0, works: 2 })
  expect(work()).toEqual({ read: 0, analysed: 0 })
})

it('relinks without reading anything again', async () => {
  const { desk, id, work, verses } = await imported({ 'a.txt': TERCET, 'more/a.txt': TERCET.repeat(2) })
  const roots = [join(desk.home, 'moved')]
  renameSync(desk.texts, roots[0])
  await desk.library.relinkCorpus({ corpusId: id, roots })
  expect(await desk.open(roots[0])).toBe(id)
  expect(await verses()).toEqual(['a.txt 3', 'more/a.txt 6'])
  expect(work()).toEqual({ read: 0, analysed: 0 })
})

async function upgrade(desk: Desk, id: number) {
  desk.reopen(() => {
    const database = new Sqlite(desk.path)
    for (const table of ['document', 'document_result']) database.exec(`UPDATE ${table} SET engine_version = 0`)
    database.close()
  })
  expect(await unpreparedFiles(desk.library, id)).toHaveLength(1)
  await desk.importer.resumeInterrupted()
  await desk.idle()
  expect(await unpreparedFiles(desk.library, id)).toEqual([])
}

it('reads and analyses again what another version of the engine did', async () => {
  const { desk, id, work } = await imported({ 'a.txt': TERCET })
  await upgrade(desk, id)
  expect(work()).toEqual({ read: 1, analysed: 1 })
  expect(await desk.library.corporaToResume()).toEqual([])
})

it('analyses the stored text for a new version of the engine when the folder is gone', async () => {
  const { desk, id, work, verses } = await imported({ 'a.txt': TERCET })
  rmSync(desk.texts, { recursive: true })
  await upgrade(desk, id)
  expect([work(), await verses()]).toEqual([{ read: 0, analysed: 1 }, ['a.txt 3']])
})

it('pauses on a full disk, blames no file, keeps the old text whole, and goes on when there is room', async () => {
  const { desk, id, verses } = await imported({ 'a.txt': TERCET })
  desk.write({ 'a.txt': TERCET.repeat(2) })
  desk.before = (name) => {
    if (desk.asked.some((query) => query.name === 'publishDrafts') && name !== 'listCorpora')
      throw new QueryError(messageOf('The disk is full'))
  }
  await desk.open()
  expect(desk.problems).toEqual(['The disk is full'])
  expect(await desk.importer.corpus(id)).toMatchObject({ state: 'paused', pending: 1, failed: 0, verses: 3 })
  desk.before = () => {}
  await desk.open()
  expect(await verses()).toEqual(['a.txt 6'])
})

it('tries a file again once when its worker dies, and then reports it and goes on', async () => {
  const { desk, id } = await imported({ 'a.txt': TERCET })
  desk.write({ 'once.txt': TERCET, 'twice.txt': TERCET, 'z.txt': TERCET })
  const deaths: Record<string, number> = { 'once.txt': 1, 'twice.txt': 2 }
  desk.isFatal = ({ options }) => Array.isArray(options) && options.some(({ name }) => deaths[name]-- > 0)
  await desk.open()
  expect(await desk.files(id)).toMatchObject({
    'once.txt': { status: 'read' },
    'twice.txt': { status: 'failed', remarks: [message('workersStopped', { cause: 'killed' })] },
    'z.txt': { status: 'read' },
  })
})

it('overrules verse or prose and the encoding, through an edit and a change of name', async () => {
  expectTypeOf<NonNullable<Overrides['encoding']>>().toEqualTypeOf<Encoding>()
  const { desk, id, overrule } = await imported({ 'a.txt': Buffer.from(TERCET, 'latin1') })
  expect(await overrule('a.txt', { kind: 'prose' })).toMatchObject({ verses: 0, status: 'read' })
  expect(await overrule('a.txt', { encoding: 'mac-roman' })).toMatchObject({ verses: 0, encoding: 'mac-roman' })
  desk.write({ 'a.txt': TERCET.repeat(2) })
  await desk.open()
  renameSync(join(desk.texts, 'a.txt'), join(desk.texts, 'b.txt'))
  await desk.open()
  expect(await desk.files(id)).toEqual({ 'b.txt': expect.objectContaining({ verses: 0, encoding: 'mac-roman' }) })
  expect(await overrule('b.txt', { kind: null, encoding: null })).toMatchObject({ verses: 6, encoding: 'utf-8' })
})

it('overrules language and label for a folder, with no need of its files', async () => {
  const { desk, id, overrule } = await imported({ 'en/a.txt': ENGLISH, 'en/b.txt': ENGLISH, 'end/c.txt': ENGLISH })
  rmSync(desk.texts, { recursive: true })
  await overrule('en/a.txt', { language: 'it', label: 'mine' }, true)
  const facts = async () => Object.values(await desk.files(id)).map(({ language, label }) => `${language} ${label}`)
  expect(await facts()).toEqual(['it mine', 'it mine', 'en end'])
  await overrule('en/b.txt', { language: null })
  expect(await facts()).toEqual(['it mine', 'en mine', 'en end'])
})

it('reads a table by the columns that the user names', async () => {
  const { desk, id, overrule } = await imported({ 'a.csv': 'genre,one,two\nlyric,prima frase,seconda frase\n' })
  await overrule('a.csv', { textColumn: 'one + two', labelColumn: 'genre' })
  const [{ firstSectionId }] = await desk.library.listWorks(id)
  const [{ attributes }] = (await desk.library.listUnits([{ level: 'section', id: firstSectionId }])).sections
  const [{ text }] = await desk.library.readTexts({ ids: [firstSectionId], characters: 0 })
  expect(text).toMatch(/prima frase\s+seconda frase/)
  expect(JSON.parse(attributes).row.label).toBe('lyric')
})

it.runIf(process.platform === 'linux')('reads a file whose name is not UTF-8', async () => {
  const { desk, verses } = await imported({ 'a.txt': TERCET })
  writeFileSync(Buffer.concat([Buffer.from(desk.texts), Buffer.from('/città.txt', 'latin1')]), TERCET)
  await desk.open()
  expect(await verses()).toEqual(['a.txt 3', 'città.txt 3'])
})
