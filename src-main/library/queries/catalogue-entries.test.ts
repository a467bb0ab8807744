import { readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import type { CatalogueEdit } from '../../../src-shared/contract/catalogue.ts'
import { selectionOf } from '../../../src-shared/text/selection.ts'
import { importCatalogue } from '../../app/tasks/catalogue.ts'
import { answerQuery } from '../../app/tasks/queries.ts'
import { Desk, TERCET } from '../../app/testing/desk.ts'
import { rebuildLibrary } from '../copies.ts'
import { ownWorkPath, successorPath } from '../folder.ts'

const VERSES = TERCET.replace(/.+/g, '<l>$&</l>')
const tei = (title: string, body: string = VERSES, date: string = '1532') =>
  `<TEI xmlns:xi="http://www.w3.org/2001/XInclude"><teiHeader><fileDesc><titleStmt><title>${title}</title><author>Ariosto, Ludovico</author></titleStmt></fileDesc>
  <profileDesc><creation><date>${date}</date></creation></profileDesc></teiHeader><text><body>${body}</body></text></TEI>`
const teiCorpus = (...titles: string[]) => `<teiCorpus>${titles.map((title) => tei(title)).join('')}</teiCorpus>`

async function catalogued(files: Record<string, string>) {
  const desk = new Desk()
  desk.write(files)
  const corpusId = await desk.open()
  const works = () => desk.library.listWorks(corpusId)
  async function edit(titles: string[], { facts = {}, fields = {} }: Partial<CatalogueEdit>) {
    const workIds = (await works()).filter(({ title }) => titles.includes(title)).map(({ id }) => id)
    await desk.library.editCatalogue({ workIds, facts, fields })
  }
  function load(csv: string) {
    writeFileSync(join(desk.home, 'own.csv'), csv)
    return importCatalogue(desk.library, { corpusId, path: join(desk.home, 'own.csv') })
  }
  return { desk, corpusId, works, edit, load }
}

it('lists each member of a teiCorpus as a work, with its own sections and neighbours', async () => {
  const { desk, works } = await catalogued({
    'a.xml': teiCorpus('Rime', 'Satire'),
    'b.xml': tei('Rime', VERSES, '1520'),
  })
  const all = await works()
  expect(all.map(({ file, name, poems, verses }) => [file, name, poems, verses])).toEqual([
    ['a.xml', 'Rime (1532)', 1, 3],
    ['a.xml#2', 'Satire', 1, 3],
    ['b.xml', 'Rime (1520)', 1, 3],
  ])
  expect(await desk.library.placeSection(all[1].firstSectionId)).toMatchObject({
    workId: all[1].id,
    work: 'Satire',
    previousId: all[0].firstSectionId,
    nextId: all[2].firstSectionId,
  })
  expect(await desk.library.listCorpora()).toMatchObject([{ works: 3 }])
})

it('edits several works, goes back to the file, and drops no stored result', async () => {
  const { desk, corpusId, works, edit } = await catalogued({ 'a.xml': teiCorpus('Rime', 'Satire') })
  const [before] = await works()
  await edit(['Rime', 'Satire'], {
    facts: { author: 'Tasso, Torquato', date: 'c. 1304-21' },
    fields: { Sigla: 'R', scuola: 'x' },
  })
  await edit(['Satire'], { facts: { author: '', date: null }, fields: { Scuola: '' } })
  const [rime, satire] = await works()
  expect(rime).toMatchObject({
    author: 'Torquato Tasso',
    date: '1304-1321',
    century: 14,
    fields: { siglum: 'R', scuola: 'x' },
  })
  expect([satire.date, satire.fields, satire.overruled]).toEqual([
    '1532',
    { siglum: 'R' },
    { author: 'Ludovico Ariosto' },
  ])
  expect(rime.revision).toBeGreaterThan(before.revision)
  desk.asked.length = 0
  await answerQuery(desk.library, {
    name: 'syllables',
    request: { selection: selectionOf({ level: 'corpus', id: corpusId }) },
  })
  expect(desk.asked.filter(({ name }) => name === 'storeResults' || name === 'readTexts')).toEqual([])
  await expect(edit(['Rime'], { facts: { date: 'soon' } })).rejects.toThrow('"soon" is not a date')
  await expect(edit(['Rime'], { fields: { Anno: '3' } })).rejects.toThrow('give your field another name')
})

it('imports only what differs, tells of rows that match nothing, and refuses a faulty table whole', async () => {
  const { desk, works, load } = await catalogued({
    'a.xml': tei('Rime'),
    'sub/a.xml': tei('Satire'),
    'my_verses.txt': TERCET,
  })
  const head = 'id,author,title,date,century,genre\n'
  const same = `${head}a.xml,Ludovico Ariosto,Rime,1532,16,\nmy_verses.txt,,my verses,,,\n`
  expect(await load(same)).toEqual({ changed: 0, unmatched: [] })
  await expect(load(`${head}a.xml,Bembo,,,,\nsub/a.xml,,,soon,,\n`)).rejects.toThrow(/own.csv.*row 3/)
  expect(await load(`${head}a.xml,Ludovico Ariosto,Rime,1532,16,lirica\nz.txt,,,,,\n`)).toEqual({
    changed: 1,
    unmatched: ['z.txt'],
  })
  desk.write({ 'a.xml': tei('Rime sparse', VERSES, '1490') })
  await desk.open()
  expect(await works()).toMatchObject([
    { author: 'Ludovico Ariosto', title: 'Rime sparse', date: '1490', century: 15, genre: 'lirica' },
    { title: 'my verses' },
    { title: 'Satire', genre: null },
  ])
})

it('keeps an entry on its work when the file is renamed, relinked, or gains and loses members', async () => {
  const { desk, corpusId, works, edit } = await catalogued({ 'a.xml': teiCorpus('Rime', 'Satire') })
  const sigla = async () => (await works()).map(({ title, fields }) => `${title} ${fields.siglum ?? '-'}`)
  await edit(['Rime'], { fields: { siglum: 'R' } })
  renameSync(join(desk.texts, 'a.xml'), join(desk.texts, 'b.xml'))
  await desk.open()
  expect(await sigla()).toEqual(['Rime R', 'Satire -'])
  const [rime] = await works()
  for (const [titles, expected] of [
    [
      ['Lena', 'Rime', 'Satire'],
      ['Lena -', 'Rime R', 'Satire -'],
    ],
    [
      ['Lena', 'Satire'],
      ['Lena -', 'Satire -'],
    ],
    [
      ['Rime', 'Lena', 'Satire'],
      ['Rime R', 'Lena -', 'Satire -'],
    ],
  ]) {
    desk.write({ 'b.xml': teiCorpus(...titles) })
    await desk.open()
    expect(await sigla()).toEqual(expected)
    if (titles[1] === 'Rime') expect((await works())[1].id).toBe(rime.id)
  }
  await desk.library.relinkCorpus({ corpusId, roots: [join(desk.home, 'moved')] })
  await edit(['Lena'], { fields: { siglum: 'L' } })
  expect(await sigla()).toEqual(['Rime R', 'Lena L', 'Satire -'])
})

it.each([
  ['the second copy', 'Rime mie'],
  ['a second copy of the first format', 'Rime'],
])('rebuilds a lost library from %s', async (copy, title) => {
  const { desk, works, edit } = await catalogued({ 'a.xml': tei('Rime') })
  await edit(['Rime'], { facts: { title: 'Rime mie' } })
  desk.reopen(() => {
    const { corpus, document, correction, emendation, own_word } = JSON.parse(
      readFileSync(ownWorkPath(desk.path), 'utf8'),
    )
    const first = JSON.stringify({ corpus, document, correction, emendation, own_word })
    if (copy.includes('first')) writeFileSync(ownWorkPath(desk.path), first)
    rmSync(desk.path)
    rebuildLibrary(desk.path, successorPath(desk.path))
  })
  await desk.importer.resumeInterrupted()
  await desk.idle()
  expect(await works()).toMatchObject([{ title }])
})

it('includes from anywhere in the corpus’s folder, and reads a file again when what it includes changes', async () => {
  const part = (verses: string) => ({ 'parts/one.inc': `<lg>${verses}</lg>` })
  const { desk, works } = await catalogued({
    'books/a.xml': tei('Rime', '<xi:include href="../parts/one.inc"/>'),
    ...part(VERSES),
  })
  const [before] = await works()
  expect(before.verses).toBe(3)
  desk.write(part(VERSES + VERSES))
  utimesSync(join(desk.texts, 'parts/one.inc'), 1000, 1000)
  await desk.open()
  const [after] = await works()
  expect(after.verses).toBe(6)
  expect(await desk.library.followSection(before.firstSectionId)).toBe(after.firstSectionId)
  expect(await desk.library.sourcePaths()).toContainEqual(expect.stringMatching(/one\.inc$/))
  await desk.open()
  expect(await works()).toMatchObject([{ firstSectionId: after.firstSectionId }])
})
