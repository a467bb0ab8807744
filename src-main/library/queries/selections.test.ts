import { renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import type { SelectionDraft } from '../../../src-shared/contract/selections.ts'
import { coverageOf } from '../../app/tasks/coverage.ts'
import { answerQuery } from '../../app/tasks/queries.ts'
import { Desk, TERCET } from '../../app/testing/desk.ts'
import { lyric, tei } from '../../app/testing/tei-works.ts'
import { rebuildLibrary } from '../copies.ts'
import { exportNameOf } from '../source.ts'
import { unitsIn } from '../units.ts'

const FIRST_LINES = [
  'D’in su la vetta della torre antica,',
  'Sempre caro mi fu quest’ermo colle,',
  'Dolce e chiara è la notte',
]
const canti = (lines: string[]) =>
  tei('Giacomo Leopardi', 'Canti', lines.map((line, at) => lyric(at + 1, `${at + 1}`, line)).join(''))

async function saving() {
  const desk = new Desk()
  desk.write({ 'a.txt': TERCET, 'b.xml': canti(FIRST_LINES), 'c.txt': TERCET + TERCET })
  const corpusId = await desk.open()
  const [a, b] = await desk.library.listWorks(corpusId)
  const members: SelectionDraft['members'] = [
    { level: 'work', id: b.id, poems: ['2'] },
    { level: 'work', id: a.id },
  ]
  const draft = { id: null, name: 'Idilli', members, where: [], dropsGone: false }
  await desk.library.saveSelection(draft)
  const saved = async () => (await desk.library.listSelections()).saved[0]
  const openings = async () =>
    (await unitsIn(desk.library, await saved())).flatMap(({ poems }) => poems!.map(({ incipit }) => incipit))
  return { desk, corpusId, draft, saved, openings }
}

const BOTH = ['Nel mezzo del cammin di nostra vita', FIRST_LINES[1]]

it('stays on its poem when the file is renumbered or retouched, and on its work when the file is renamed', async () => {
  const { desk, openings } = await saving()
  expect(await openings()).toEqual(BOTH)
  desk.write({ 'b.xml': canti(['O patria mia, vedo le mura e gli archi', ...FIRST_LINES]) })
  renameSync(join(desk.texts, 'a.txt'), join(desk.texts, 'a2.txt'))
  await desk.open()
  expect(await openings()).toEqual(BOTH)
  desk.write({ 'b.xml': canti(FIRST_LINES.with(1, 'Sempre caro mi fu questo colle')) })
  await desk.open()
  expect(await openings()).toEqual([BOTH[0], 'Sempre caro mi fu questo colle'])
})

it('outlasts a relink, and a rebuild from the second copy', async () => {
  const { desk, corpusId, openings } = await saving()
  const moved = join(desk.home, 'moved')
  desk.write({ 'a.txt': `${TERCET}\n` })
  renameSync(desk.texts, moved)
  await desk.library.relinkCorpus({ corpusId, roots: [moved] })
  desk.reopen(() => {
    writeFileSync(desk.path, 'damaged')
    rebuildLibrary(desk.path, `${desk.path}.new`)
    renameSync(`${desk.path}.new`, desk.path)
  })
  await desk.open(moved)
  expect(await openings()).toEqual(BOTH)
})

it('names the members that are gone, covers nothing in their place, and keeps them until told not to', async () => {
  const { desk, draft, saved, openings } = await saving()
  rmSync(join(desk.texts, 'a.txt'))
  desk.write({ 'b.xml': canti(FIRST_LINES.toSpliced(1, 1)) })
  await desk.open()
  const { id, gone, scopes } = await saved()
  expect([gone, scopes]).toEqual([['Canti 2', 'a'], []])
  await desk.library.saveSelection({ ...draft, id, members: [] })
  desk.write({ 'a.txt': TERCET })
  await desk.open()
  expect(await openings()).toEqual([BOTH[0]])
  await desk.library.saveSelection({ ...draft, id, members: (await saved()).members, dropsGone: true })
  expect((await saved()).gone).toEqual([])
})

it('counts a file that is in two corpora once', async () => {
  const { desk } = await saving()
  await desk.open(join(desk.texts, 'a.txt'))
  const { library: scopes } = await desk.library.listSelections()
  expect(await coverageOf(desk.library, { scopes, where: [] })).toMatchObject({ workIds: { length: 3 }, verses: 24 })
})

it('says what it covers as the analyses count it, and which values nothing has', async () => {
  const { desk, saved } = await saving()
  const conditions = [
    { field: 'author', values: ['Leopardi', 'Taso'], not: false },
    { field: 'metre', values: ['endecasillabo'], not: false },
  ]
  for (const where of [[], conditions.slice(0, 1), conditions]) {
    const selection = { ...(await saved()), where }
    const summary = (await answerQuery(desk.library, { name: 'metre:summary', request: { selection } })) as {
      verses: number
    }
    const { verses, unmet } = await coverageOf(desk.library, selection)
    expect(verses).toBeGreaterThan(0)
    expect([verses, unmet.flatMap(({ values }) => values)]).toEqual([summary.verses, where.length > 0 ? ['Taso'] : []])
  }
  expect(await exportNameOf(desk.library, { ...(await saved()), where: conditions })).toBe(
    'Idilli (author=Leopardi,Taso; metre=endecasillabo)',
  )
})

it('compares two sides that divide one poem between them, and loses none of its verses', async () => {
  const desk = new Desk()
  const verses = ['Chiare, fresche et dolci acque,', 'ove le belle membra', 'pose colei che sola a me par donna;']
  desk.write({ 'a.xml': tei('Petrarca', 'Canzone', verses.map((verse) => `<l>${verse}</l>`).join('')) })
  const scopes = [{ level: 'corpus' as const, id: await desk.open() }]
  const of = (...metres: string[]) => ({
    scopes,
    where: metres.map((one) => ({ field: 'metre', values: [one], not: false })),
  })
  const compare = (name: string, selection: ReturnType<typeof of>, against: object, more = {}) =>
    answerQuery(desk.library, { name, request: { selection, against, ...more } })
  const overlap = (a: ReturnType<typeof of>, b: object) => compare('vocabulary:overlap', a, b, { stopwords: 'none' })
  expect(await overlap(of('7'), of('11'))).toMatchObject({ sizeA: 9, sizeB: 8, isApart: false })
  expect(await overlap(of(), of('11'))).toMatchObject({ sizeA: 9, sizeB: 8, isApart: true })
  for (const first of [of('7'), of()])
    expect(await compare('similar:summary', first, of('11'), { unit: 'verse', threshold: 0.5 })).toMatchObject({
      sets: [{ passages: 2 }, { passages: 1 }],
    })
})
