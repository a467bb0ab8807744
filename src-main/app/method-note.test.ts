import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, vi } from 'vitest'
import { listFiles } from './tasks/import.ts'
import { Desk, TERCET } from './testing/desk.ts'
import { noteOnRequest } from './method-note.ts'
import { save } from './save.ts'
import type { Services } from './services.ts'

const chosen = vi.hoisted(() => ({ filePath: '' }))
vi.mock('electron', () => ({
  app: { getVersion: () => '1.2.3', getPath: () => join(chosen.filePath, '..') },
  dialog: { showSaveDialog: async () => chosen },
}))

const FILES = { 'a.txt': TERCET.replace('mezzo', 'rnezzo'), 'b.txt': TERCET }
const sha256 = (text: string) => createHash('sha256').update(text).digest('hex')

async function exporting() {
  const desk = new Desk()
  desk.write(FILES)
  const scope = { level: 'corpus', id: await desk.open() } as const
  const services = desk as unknown as Services
  const [{ id: sectionId }] = (await desk.library.listUnits([scope])).sections
  chosen.filePath = join(desk.home, 'counts.csv')
  return {
    desk,
    services,
    file: {
      name: 'counts',
      extension: 'csv',
      method: noteOnRequest(services, { selection: { scopes: [scope], where: [] }, mode: 'verse' }),
    },
    emend: () => desk.library.addEmendations([{ sectionId, start: 4, found: 'rnezzo', replacement: 'mezzo' }]),
  }
}

it('writes the version, the options and the checksums beside an export', async () => {
  const { services, file, emend } = await exporting()
  await emend()
  const path = await save(services, file, (write) => write('la,2\n'))
  const [a, b] = Object.values(FILES).map(sha256)
  expect(readFileSync(`${path}.method.txt`, 'utf8').split('\n')).toEqual([
    `counts.csv (SHA-256 ${sha256('la,2\n')})`,
    expect.stringMatching(/^Terzina 1\.2\.3, engine \d+, models [0-9a-f]{8}$/),
    'Covers: texts',
    'Options: mode=verse',
    'Corrections in force: 0',
    `Corpus SHA-256: ${sha256(`${[a, b].sort().join('\n')}\n`)}`,
    'Files:',
    `${a}  a.txt  words changed in proofreading: 1`,
    `${b}  b.txt`,
    '',
  ])
})

it('says that an export is incomplete while files wait to be read', async () => {
  const { desk, file } = await exporting()
  desk.write({ 'c.txt': TERCET })
  await listFiles(desk.library, { corpusId: 1, roots: [desk.texts] })
  expect(await file.method!()).toContain('Covers: texts\nIncomplete. Files still to be read: 1\n')
})

it('writes nothing if the texts change under the export', async () => {
  const { services, file, emend } = await exporting()
  await expect(save(services, file, async () => void (await emend()))).rejects.toThrow('changed during the export')
  expect(existsSync(chosen.filePath)).toBe(false)
})
