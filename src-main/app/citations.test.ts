// What the window's lists and its reader cite, and what they count when only some verses are selected.
import { expect, it } from 'vitest'
import { parseCondition, selectionOf } from '../../src-shared/text/selection.ts'
import { unitsIn } from '../library/units.ts'
import { explainVerse, readPage } from './tasks/page.ts'
import { answerQuery } from './tasks/queries.ts'
import { Desk } from './testing/desk.ts'

const tei = (body: string): string =>
  `<TEI><teiHeader><fileDesc><titleStmt><title>Prova</title><author>Ugo Bassi</author></titleStmt></fileDesc></teiHeader><text><body>${body}</body></text></TEI>`
const verses = (...lines: string[]): string => lines.map((line) => `<l>${line}</l>`).join('')

const LONG = [
  'Nel mezzo del cammin di nostra vita',
  'mi ritrovai per una selva oscura',
  'ché la diritta via era smarrita',
]
const MIXED =
  tei(`<div type="poem" n="7"><lg>${verses(LONG[0], 'chiare fresche e dolci acque', LONG[1], LONG[2])}</lg></div>
  <div type="poem" n="9"><lg><l n="73">${LONG[2]}</l><l n="74">${LONG[1]}</l><l n="74bis">${LONG[1]}</l></lg></div>`)

async function opened(files: Record<string, string>) {
  const desk = new Desk()
  desk.write(files)
  const selection = selectionOf({ level: 'corpus', id: await desk.open() })
  async function rows(name: string, request: object, ...conditions: string[]) {
    const where = conditions.map((condition) => parseCondition(condition)!)
    const answer = await answerQuery(desk.library, {
      name,
      request: { selection: { ...selection, where }, ...request },
    })
    return (answer as { rows: Record<string, unknown>[] }).rows
  }
  const ids = (await unitsIn(desk.library, selection)).map(({ id }) => id)
  const page = (at: number) => readPage(desk.library, { sectionId: ids[at], mode: 'auto', target: { page: 0 } })
  return { library: desk.library, ids, rows, page }
}

it('cites a verse in one way in every list, whatever is left out around it', async () => {
  const { rows } = await opened({ 'prova.xml': MIXED })
  for (const where of [[], ['metre=endecasillabo']]) {
    const lines = await rows('concordance', { search: 'selva' }, ...where)
    expect(lines.map(({ citation }) => citation)).toEqual(['Prova 7, 3', 'Prova 9, 74', 'Prova 9, 74bis'])
    const found = await rows('verses', { rhymeWord: 'oscura' }, ...where)
    expect(found).toMatchObject(lines.map(({ ref }) => ({ author: 'Ugo Bassi', work: 'Prova', ref })))
  }
})

it('runs no phrase and no context across a verse that is left out', async () => {
  const { rows } = await opened({ 'prova.xml': MIXED })
  const long = 'metre=endecasillabo'
  expect(await rows('concordance', { search: 'vita mi' }, long)).toEqual([])
  expect(await rows('concordance', { search: 'vita' }, long)).toMatchObject([{ right: '' }])
  const pairs = (await rows('vocabulary words', { size: 2 }, long)).map(({ word }) => word)
  expect([pairs.includes('vita mi'), pairs.includes('oscura ché')]).toEqual([false, true])
})

it('groups the vocabulary by metre', async () => {
  const { rows } = await opened({ 'prova.xml': MIXED })
  expect(await rows('vocabulary trend', { search: 'selva', by: 'metre' })).toMatchObject([
    { metre: 'endecasillabo', tokens: 37, count: 3 },
    { metre: 'settenario', tokens: 5, count: 0 },
  ])
})

it('gives the reader the edition’s numbers', async () => {
  const { page } = await opened({ 'prova.xml': MIXED })
  const { lines, work, ref } = await page(1)
  expect([work.name, ref, ...lines.map(({ place }) => place!.at(-1)!.n)]).toEqual(['Prova', '9', '73', '74', '74bis'])
})

it('explains the whole of a verse that a change of scene splits, from either part', async () => {
  const scene = (n: number, lines: string): string =>
    `<div type="scene" n="${n}"><head>SCENA ${n}</head><sp><speaker>Ugo</speaker>${lines}</sp></div>`
  const play =
    scene(1, `${verses(LONG[0])}<l part="I">mi ritrovai</l>`) +
    scene(2, `<l part="F">per una selva oscura</l>${verses(LONG[2])}`)
  const { library, ids, page } = await opened({ 'prova.xml': tei(`<div type="act" n="1">${play}</div>`) })
  const parts = [(await page(0)).lines.at(-1)!, (await page(1)).lines.find(({ kind }) => kind === 'verse')!]
  expect(parts).toMatchObject([
    { text: 'mi ritrovai', count: null },
    { text: 'per una selva oscura', count: 11 },
  ])
  for (const [at, { verse }] of parts.entries()) {
    const explained = await explainVerse(library, { sectionId: ids[at], verse: verse! })
    expect(explained?.verse).toMatchObject({ text: LONG[1], metreName: 'endecasillabo' })
  }
})
