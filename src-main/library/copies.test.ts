import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { copyLibrary, rebuildLibrary } from './copies.ts'
import { backupsFolder, ownWorkPath, successorPath } from './folder.ts'
import { Desk, TERCET } from '../app/testing/desk.ts'

async function withWork() {
  const desk = new Desk()
  desk.write({ 'a.txt': TERCET, 'b.txt': TERCET.repeat(1000) })
  const corpusId = await desk.open()
  const documentId = (await desk.files(corpusId))['a.txt'].id
  const add = [{ scope: 'word', words: 'paura', at: 2, action: 'split' } as const]
  await desk.library.changeCorrections({ add, withdraw: [], restore: [] })
  const [{ firstSectionId: sectionId }] = await desk.library.listWorks(corpusId)
  await desk.library.addEmendations([{ sectionId, start: 4, found: 'mezzo', replacement: 'mezo' }])
  await desk.library.setOwnWord({ word: 'diritta', known: true })
  await desk.library.renameCorpus({ corpusId, name: 'Mine' })
  await desk.library.overruleFiles({ corpusId, documentId, wholeFolder: false, change: { label: 'sacred' } })
  return { desk, corpusId }
}

async function expectWork(desk: Desk, corpusId: number) {
  expect(await desk.library.correctionsInForce()).toMatchObject([{ words: 'paura' }])
  expect(await desk.library.listCorpora()).toMatchObject([{ name: 'Mine', state: 'ready', verses: 3003 }])
  const [{ firstSectionId }] = await desk.library.listWorks(corpusId)
  const [{ text }] = await desk.library.readTexts({ ids: [firstSectionId], characters: 0 })
  expect(text).toBe(TERCET.replace('mezzo', 'mezo'))
  expect(await desk.library.ownWords()).toEqual(['diritta'])
  expect((await desk.files(corpusId))['a.txt'].label).toBe('sacred')
}

const putAside = (desk: Desk) =>
  readdirSync(backupsFolder(desk.path)).map((name) => join(backupsFolder(desk.path), name, 'library.sqlite'))

/** The middle of the file holds the long text. */
function damageMiddle(path: string) {
  const bytes = readFileSync(path)
  writeFileSync(path, bytes.fill(0xff, bytes.length >> 1, (bytes.length >> 1) + 20_000))
}

it('backs up an open library, and restores it without losing the one that it replaces', async () => {
  const { desk, corpusId } = await withWork()
  const backup = join(desk.home, 'backup.terzina')
  expect(copyLibrary(desk.path, backup)).toEqual({ corpora: 1, corrections: 1 })
  const bytes = readFileSync(backup)
  await desk.library.removeCorpus(corpusId)
  desk.reopen()
  const empty = new Desk()
  empty.reopen()
  const bare = statSync(empty.path).size
  expect(statSync(desk.path).size - bare).toBeLessThan((bytes.length - bare) / 10)
  desk.reopen(() => copyLibrary(backup, successorPath(desk.path)))
  await expectWork(desk, corpusId)
  expect(readFileSync(backup).equals(bytes)).toBe(true)
  expect(readdirSync(desk.home).sort()).toEqual(['backup.terzina', 'data', 'texts'])
  expect(copyLibrary(putAside(desk)[0], backup)).toEqual({ corpora: 0, corrections: 1 })
})

it('finishes a restoring that was killed halfway', async () => {
  const { desk, corpusId } = await withWork()
  desk.reopen(() => {
    copyLibrary(desk.path, successorPath(desk.path))
    mkdirSync(`${desk.path}-leaving`)
    renameSync(desk.path, join(`${desk.path}-leaving`, 'library.sqlite'))
  })
  await expectWork(desk, corpusId)
  expect(statSync(putAside(desk)[0]).size).toBeGreaterThan(0)
})

it('leaves the older backup as it was when the library proves damaged', async () => {
  const { desk } = await withWork()
  const backup = join(desk.home, 'backup.terzina')
  copyLibrary(desk.path, backup)
  const bytes = readFileSync(backup)
  desk.reopen(() => damageMiddle(desk.path))
  expect(() => copyLibrary(desk.path, backup)).toThrow(/malformed|damaged/)
  expect(readFileSync(backup).equals(bytes)).toBe(true)
  expect(readdirSync(desk.home).sort()).toEqual(['backup.terzina', 'data', 'texts'])
})

it.each<[string, (path: string) => void]>([
  ['its header is wiped', (path) => writeFileSync(path, readFileSync(path).fill(0, 0, 4096))],
  ['it is cut to nothing', (path) => writeFileSync(path, '')],
  ['it is deleted', (path) => rmSync(path)],
  ['a text is overwritten', damageMiddle],
  ['a text is overwritten and the copy lost', (path) => (damageMiddle(path), rmSync(ownWorkPath(path)))],
])('closes the library when %s, and rebuilds it with the user’s work', async (_, damage) => {
  const { desk, corpusId } = await withWork()
  desk.reopen(() => damage(desk.path))
  await expect(desk.library.examine()).rejects.toThrow(/is damaged \(.*library.sqlite\)\. Rebuild/)
  await expect(desk.library.removeCorpus(corpusId)).rejects.toMatchObject({ closedBy: { kind: 'damaged' } })
  desk.reopen(() => rebuildLibrary(desk.path, successorPath(desk.path)))
  await desk.importer.resumeInterrupted()
  await desk.idle()
  await expectWork(desk, corpusId)
  await desk.library.examine()
  expect(putAside(desk)).toHaveLength(1)
})
