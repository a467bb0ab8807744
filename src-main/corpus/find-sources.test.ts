import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { textOf } from '../../src-shared/language/message.ts'
import { findSources } from './find-sources.ts'
import { partsOf } from './parts.ts'
import { readPart } from './read-part.ts'

function folderOf(files: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), 'terzina-sources-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
  return root
}

it('walks nested folders in natural order', async () => {
  const names = ['Canto V.txt', 'Canto IX.txt', 'l’età #1/2', 'l’età #1/10.md']
  const { sources, skipped } = await findSources([folderOf(Object.fromEntries(names.map((name) => [name, 'testo'])))])
  expect([sources.map((source) => source.name), skipped]).toEqual([names, []])
})

it('says why each file is skipped, and whether a text was lost', async () => {
  const names = ['a.txt', 'desktop.ini', '.DS_Store', '~$x.docx', 'foto.jpg', 'vecchio.doc']
  const { sources, skipped } = await findSources([
    folderOf({ ...Object.fromEntries(names.map((name) => [name, 'x'])), 'vuoto.txt': '' }),
    'nowhere',
  ])
  expect(sources.map((source) => source.name)).toEqual(['a.txt'])
  expect(Object.fromEntries(skipped.map(({ name, cause, failed }) => [name, [textOf(cause, 'en'), failed]]))).toEqual({
    'desktop.ini': ['made by the operating system', false],
    '.DS_Store': ['made by the operating system', false],
    '~$x.docx': ["a word processor's lock file", false],
    'foto.jpg': ['not a text', false],
    'vuoto.txt': ['empty', false],
    'vecchio.doc': [expect.stringContaining('save it as DOCX'), true],
    nowhere: ['there is no such file or folder', true],
  })
})

it.skipIf(process.platform === 'win32')('reads a file once, whatever links lead to it', async () => {
  const root = folderOf({ 'b/a.txt': 'testo' })
  for (const [target, link] of [
    ['..', 'b/up'],
    ['b/a.txt', 'a.txt'],
    ['self', 'self'],
  ])
    symlinkSync(target, join(root, link))
  const { sources, skipped } = await findSources([root])
  expect(sources.map((source) => source.name)).toEqual(['b/a.txt'])
  expect(skipped.map((entry) => entry.failed)).toEqual([false, false, false])
})

it.runIf(process.platform === 'linux')(
  'opens a file whose name is not UTF-8, and takes the user’s word on it',
  async () => {
    const root = folderOf({})
    writeFileSync(Buffer.from(`${root}/città.txt`, 'latin1'), Buffer.from('perch\x8e', 'latin1'))
    const [source] = (await findSources([root])).sources
    const options = { encoding: 'mac-roman', language: 'it', label: 'prova' } as const
    const { value: part } = await partsOf(source, options).next()
    expect(source.name).toBe('città.txt')
    expect(await readPart(part, options)).toMatchObject({ ...options, document: { text: 'perché' } })
  },
)
