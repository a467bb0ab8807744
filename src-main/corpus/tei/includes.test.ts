import { mkdirSync, mkdtempSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterEach, beforeEach, expect, it } from 'vitest'
import { findSources } from '../find-sources.ts'
import { partsOf } from '../parts.ts'
import { readPart } from '../read-part.ts'
import type { Reading } from '../reading.ts'
import { readBytes, textsOf } from '../testing/read-bytes.ts'

let folder: string
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'terzina-includes-'))))
afterEach(() => rmSync(folder, { recursive: true }))

const tei = (body: string, header = '') =>
  `<?xml version="1.0"?><TEI><teiHeader>${header}</teiHeader><text>${body}</text></TEI>`
const include = (href: string, more = '') => `<xi:include href="${href}" ${more}/>`

function write(files: Record<string, string | Uint8Array>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
}

async function read(path: string): Promise<Reading[]> {
  const readings: Reading[] = []
  for (const source of (await findSources([join(folder, path)])).sources) {
    for await (const part of partsOf(source)) readings.push(await readPart(part))
  }
  return readings
}

it('reads included files once, as part of the file that includes them', async () => {
  write({
    'c/opera/a.xml': tei(
      `${include('../canti/canto%201.xml')}<!-- ${include('no.xml')} -->${include('b.xml', 'xpointer="x"')}${include('b.xml', 'xpointer="element(/1/1)"')}`,
    ),
    'c/canti/canto 1.xml': Buffer.from(
      `<?xml version="1.0" encoding="ISO-8859-1"?><!DOCTYPE div [<!ENTITY e "ed">]><div><l>città &e; ${include('v.txt', 'parse="text"')}</l></div>`,
      'latin1',
    ),
    'c/canti/v.txt': 'a<n>che',
    'c/opera/b.xml': '<div><l>tre</l><l xml:id="x">due</l></div>',
  })
  utimesSync(join(folder, 'c/canti/v.txt'), 4e9, 4e9)
  expect((await read('c')).map((reading) => textsOf(reading, 'verse'))).toEqual([['città ed a<n>che', 'due', 'tre']])
  const { sources, skipped } = await findSources([join(folder, 'c')])
  expect(sources[0].modified).toBe(4e12)
  expect(skipped.map(({ cause, failed }) => [cause.code, failed])).toEqual(Array(3).fill(['includedBy', false]))
})

it('makes a work of each member that a corpus includes', async () => {
  const member = (title: string) =>
    tei('<body><l>uno</l></body>', `<fileDesc><titleStmt><title>${title}</title></titleStmt></fileDesc>`)
  write({
    'all.xml': `<teiCorpus>${include('a.xml')}${include('b.xml')}</teiCorpus>`,
    'a.xml': member('Rime'),
    'b.xml': member('Satire'),
  })
  expect((await read('.')).map(({ works }) => works.map(({ title }) => title))).toEqual([['Rime', 'Satire']])
})

it.each([
  ['../out.xml', 'outside the folder'],
  ['%2e%2e/out.xml', 'outside the folder'],
  ['link.xml', 'outside the folder'],
  ['file:../out.xml', 'outside the folder'],
  ['none.xml', 'no such file'],
  ['.', 'not an ordinary file'],
  ['a.xml', 'includes itself'],
  ['cut.xml', ''],
])('refuses to include %s', async (href, cause) => {
  write({ 'c/a.xml': tei(include(href)), 'c/cut.xml': '<div><l>uno</l>', 'out.xml': '<l>fuori</l>' })
  symlinkSync(join(folder, 'out.xml'), join(folder, 'c/link.xml'))
  await expect(read('c/a.xml')).rejects.toThrow(new RegExp(`a.xml: "${href}" cannot be included: .*${cause}`))
})

it('includes nothing from standard input', async () => {
  await expect(readBytes('-', tei(include('package.json', 'parse="text"')))).rejects.toThrow('outside the folder')
})

it('only warns where there is a fallback, or the header alone is affected', async () => {
  write({
    'a.xml': tei('<xi:include href="x.xml"><xi:fallback><l>uno</l></xi:fallback></xi:include>', include('../h.xml')),
  })
  const [reading] = await read('a.xml')
  expect([textsOf(reading, 'verse'), reading.warnings.map(({ message }) => message.code)]).toEqual([
    ['uno'],
    ['notIncluded', 'notIncluded'],
  ])
})

it('refuses inclusions that multiply', async () => {
  write({
    'a.xml': tei(include('b.xml').repeat(70)),
    'b.xml': `<l/>${' '.repeat(2 ** 20)}`,
    'c0.xml': tei(include('c1.xml')),
  })
  for (let n = 1; n < 25; n++) write({ [`c${n}.xml`]: `<div>${include(`c${n + 1}.xml`)}</div>` })
  await expect(read('a.xml')).rejects.toThrow('larger than the limit of 64 MB')
  await expect(read('c0.xml')).rejects.toThrow('20 within each other')
})
