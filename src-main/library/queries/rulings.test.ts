import { readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import type { LayoutAction } from '../../../src-shared/text/rulings/ruling.ts'
import { selectionOf } from '../../../src-shared/text/selection.ts'
import type { Unit } from '../../../src-shared/text/unit.ts'
import { Desk, TERCET } from '../../app/testing/desk.ts'
import { chunksOf, visitUnits } from '../../corpus/chunks.ts'
import { findSources } from '../../corpus/find-sources.ts'
import { rescueOwnWork } from '../own-work.ts'
import { unitsOf } from '../units.ts'

const SECOND =
  'Lo giorno se n’andava, e l’aere bruno\ntoglieva li animai che sono in terra\nda le fatiche loro; e io sol uno\n'
const lg = (verses: string, from: number) =>
  `<lg>${verses
    .trim()
    .split('\n')
    .map((verse, at) => `<l n="${from + at}">${verse}</l>`)
    .join('')}</lg>`
const FILES = {
  'a.txt': `Canto I\n\n${TERCET}\nCanto II\n\n${SECOND}`,
  'a.xml': `<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body><div type="canto" n="7">${lg(TERCET, 40)}</div><div type="canto" n="9">${lg(SECOND, 70)}</div></body></text></TEI>`,
  'a.csv': `id,label,text\nx,uno,"${TERCET}"\ny,due,"${SECOND}"\n`,
  'rows.csv': `canto,verso,testo\n${[TERCET, SECOND]
    .flatMap((verses, canto) =>
      verses
        .trim()
        .split('\n')
        .map((verse, at) => `${canto + 1},${at + 1},"${verse}"\n`),
    )
    .join('')}`,
}

const shapeOf = ({ title, text, lines, path, poems, row, rows }: Unit) => ({
  title,
  text,
  lines,
  path,
  poems,
  row,
  rows,
})

async function opened(files: Record<string, string>) {
  const desk = new Desk()
  desk.write(files)
  const [{ library }, corpusId] = [desk, await desk.open()]
  async function units() {
    const all = []
    for await (const unit of unitsOf(library, selectionOf({ level: 'corpus', id: corpusId }))) all.push(unit)
    return all
  }
  async function linesAt(words: string) {
    const { id, text } = (await units()).find(({ text }) => text.includes(words))!
    return { sectionId: id, from: text.indexOf(words), to: text.indexOf(words) + words.length - 1 }
  }
  return {
    desk,
    library,
    corpusId,
    units,
    linesAt,
    shapes: async () => (await units()).map(shapeOf),
    verses: async () => (await library.listWorks(corpusId)).map(({ verses }) => verses),
    rule: async (action: LayoutAction, words: string, more = {}) =>
      library.makeRulings({ ...(await linesAt(words)), action, alike: false, ...more }),
  }
}

it.each(Object.entries(FILES))(
  'rules %s as the command line does, and undoes it without the file',
  async (name, text) => {
    const { desk, library, shapes, rule, linesAt } = await opened({ [name]: text })
    const before = await shapes()
    const made = [
      await rule('split-poem', 'ché la diritta'),
      await rule('join-poem', 'toglieva'),
      await rule('split-verse', 'da le fatiche', { word: (await linesAt('e io sol')).from }),
      await rule('note', 'mi ritrovai'),
    ].flatMap((change) => change.made)
    const [ruled, fromFile] = [await shapes(), [] as Unit[]]
    const [{ sources }, rulings] = [await findSources([desk.texts]), await library.rulingsInForce()]
    for await (const chunk of chunksOf(sources, { rulings }, { detail: 'units', chunkBytes: 1 }))
      expect(await visitUnits(chunk, 'units', (unit) => fromFile.push(unit))).toEqual([])
    expect(ruled.map(({ poems }) => poems!.map(({ verses }) => verses))).toEqual([[1], [5]])
    expect(ruled).toEqual(fromFile.map(shapeOf))

    rmSync(desk.texts, { recursive: true })
    await library.changeRulings({ withdraw: made, restore: [] })
    expect(await shapes()).toEqual(before)
    await library.changeRulings({ withdraw: [], restore: made })
    expect(await shapes()).toEqual(ruled)
  },
)

it('keeps emendations on their words and sections their ids, and leaves other files alone', async () => {
  const { library, corpusId, units, linesAt, rule } = await opened({ 'a.txt': FILES['a.txt'], 'b.txt': FILES['a.txt'] })
  const { sectionId, from } = await linesAt('giorno')
  await library.addEmendations([{ sectionId, start: from, found: 'giorno', replacement: 'dì' }])
  const [before, [, other]] = [await units(), await library.listWorks(corpusId)]
  const { moved, at } = await rule('not-text', 'Canto II')
  const after = await units()
  expect(after.map(({ id }) => id)).toEqual([before[0].id, before[2].id, before[3].id])
  expect(after[0].text).toBe(before[0].text + before[1].text)
  expect([moved, at]).toEqual([{ [sectionId]: at }, { sectionId: before[0].id, offset: before[0].text.length }])
  expect((await library.listWorks(corpusId))[1]).toEqual(other)
  await rule('note', 'Lo dì')
  expect((await library.rulingsInForce())[1].line).toBe(SECOND.split('\n')[0])
  expect((await library.sourcesIn([{ level: 'corpus', id: corpusId }])).map(({ rulings }) => rulings)).toEqual([2, 0])
})

it('outlasts an edit and a new name, and keeps and reports a ruling whose line has gone', async () => {
  const { desk, library, corpusId, rule, verses } = await opened({ 'a.txt': FILES['a.txt'] })
  await rule('note', 'toglieva')
  const edited = FILES['a.txt'].replace('\nCanto II', 'Ahi quanto a dir qual era è cosa dura\n\nCanto II')
  desk.write({ 'a.txt': edited })
  await desk.open()
  renameSync(join(desk.texts, 'a.txt'), join(desk.texts, 'b.txt'))
  await desk.open()
  expect([await verses(), await library.rulingsInForce()]).toMatchObject([[6], [{ file: 'texts/b.txt', lines: 1 }]])

  desk.write({ 'b.txt': edited.replace('animai', 'animali') })
  await desk.open()
  expect([await verses(), await library.rulingsInForce()]).toMatchObject([[7], [{ lines: 0 }]])
  expect((await desk.files(corpusId))['b.txt'].remarks).toMatchObject([{ code: 'unplacedRuling' }])
  desk.reopen(() => expect(rescueOwnWork(desk.path).layout_ruling).toHaveLength(1))
  expect(readFileSync(join(desk.texts, 'b.txt'), 'utf8')).toBe(edited.replace('animai', 'animali'))
})

it('counts the lines alike, imports a ruling once, and refuses what cannot be done', async () => {
  const { library, linesAt, rule, units } = await opened({ 'a.txt': FILES['a.txt'] })
  expect(await library.countLinesAlike(await linesAt('Canto II'))).toBe(2)
  await expect(rule('join-verse', 'Nel mezzo')).rejects.toThrow('does not apply')
  await expect(rule('join-poem', 'mi ritrovai')).rejects.toThrow('does not apply')
  expect(await rule('note', 'Canto II', { alike: true })).toMatchObject({ lines: 2 })
  const rulings = await library.rulingsInForce()
  expect([rulings.length, (await library.importRulings(rulings)).made]).toEqual([1, []])
  const other = await opened({ 'mine/a.txt': FILES['a.txt'] })
  await other.library.importRulings(rulings)
  expect(await other.shapes()).toEqual((await units()).map(shapeOf))
  other.desk.write({ 'mine/a.txt': FILES['a.txt'].replace('selva', 'valle').replace('animai', 'animali') })
  await other.desk.open()
  expect((await other.library.importRulings(rulings)).made).toEqual([])
  expect(await other.library.rulingsInForce()).toMatchObject([{ file: 'mine/a.txt', lines: 2 }])
})

it('takes a verse with a call inside it for one line', async () => {
  const verse = 'mi ritrovai[1] per una selva oscura,'
  const text = `${TERCET.replace('ritrovai', 'ritrovai[1]')}\n${SECOND}\n[1] Mi accorsi di essere.\n`
  const { rule, shapes, verses } = await opened({ 'a.txt': text })
  const before = await shapes()
  expect(before[0].lines.filter(({ inline }) => inline)).toHaveLength(2)
  await rule('prose', verse)
  expect(await verses()).toEqual([5])
  await rule('verse', verse)
  expect(await shapes()).toEqual(before)
  await rule('join-verse', verse)
  expect(await verses()).toEqual([5])
})
