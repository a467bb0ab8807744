import { expect, it } from 'vitest'
import { Desk } from '../testing/desk.ts'
import { lyric, tei, verses } from '../testing/tei-works.ts'
import { lookUp, lookUpVerse } from './look-up.ts'

const canto = (n: number, inner: string) => `<div type="canto" n="${n}"><head>Canto ${n}</head>${inner}</div>`
const cantica = (name: string) =>
  `<div type="cantica"><head>${name}</head>${[1, 2].map((n) => canto(n, verses(`${name} ${n}`, 10))).join('')}</div>`
const octaves = (n: number) =>
  [1, 2, 3].map((at) => `<lg type="ottava" n="${at}">${verses(`Ottava ${n} ${at}`, 8)}</lg>`).join('')

async function shelf() {
  const desk = new Desk()
  desk.write({
    'a.xml': tei('Dante Alighieri', 'Commedia', cantica('Inferno') + cantica('Purgatorio') + cantica('Paradiso')),
    'b.xml': tei('Ludovico Ariosto', 'Orlando furioso', canto(22, octaves(22)) + canto(23, octaves(23))),
    'c.xml': tei(
      'Giacomo Leopardi',
      'Canti',
      lyric(11, 'Il passero solitario', 'D’in su la vetta della torre antica,') +
        lyric(12, 'L’infinito', 'Sempre caro mi fu quest’ermo colle,'),
    ),
  })
  await desk.open()
  const find = (typed: string, workId: number | null = null) => lookUp(desk.library, { typed, workId })
  const goTo = async (from: string, typed: string) => {
    const { sectionId, start } = (await find(from)).cited[0].passage
    return lookUpVerse(desk.library, { typed, sectionId, offset: start })
  }
  return { desk, find, goTo }
}

it('finds a typed citation, or says what the work lacks', async () => {
  const { find } = await shelf()
  const cited = async (typed: string, workId?: number) => (await find(typed, workId)).cited.map(({ text }) => text)
  expect(await cited('inf 2 7')).toEqual(['Inferno 2, e questo è il verso 7'])
  expect(await cited('dante II 7')).toEqual([
    'Inferno 2, e questo è il verso 7',
    'Purgatorio 2, e questo è il verso 7',
    'Paradiso 2, e questo è il verso 7',
  ])
  for (const typed of ['par 2 7', 'Dante, Par. II 7'])
    expect(await cited(typed)).toEqual(['Paradiso 2, e questo è il verso 7'])
  expect(await cited('canti 12 2')).toEqual(['Lirica 12, e questo è il verso 1'])
  expect(await cited('furioso 23 2')).toEqual(['Ottava 23 2, e questo è il verso 1'])
  expect(await cited('infinito 3')).toEqual(['Lirica 12, e questo è il verso 2'])
  expect(await cited('23 3, 8', (await find('orlando')).works[0].workId)).toEqual([
    'Ottava 23 3, e questo è il verso 8',
  ])
  expect(await cited('inf 2 11')).toEqual([])
  expect((await find('inf 2 11')).missing[0]).toEqual({
    within: 'Commedia, Inferno II',
    numbers: ['11'],
    last: 'Inferno II 10',
  })
  expect((await find('furioso 50')).missing).toEqual([
    { within: 'Orlando furioso', numbers: ['50'], last: 'XXIII 3, 8' },
  ])
})

it('finds poets, works, titles and first lines, also of a file that has just been added', async () => {
  const { desk, find } = await shelf()
  expect((await find('leopardi')).poets).toMatchObject([{ name: 'Giacomo Leopardi', works: 1 }])
  expect((await find('ariosto fur')).works).toMatchObject([{ name: 'Orlando furioso' }])
  for (const typed of ["l'infinito", 'caro mi fu quest ermo', 'leopardi sempre'])
    expect((await find(typed)).poems).toMatchObject([{ text: 'Sempre caro mi fu quest’ermo colle,' }])
  desk.write({ 'd.xml': tei('Leopardi, Giacomo', 'Paralipomeni', canto(1, octaves(1))) })
  await desk.open()
  expect((await find('leopardi')).poets).toMatchObject([{ works: 2 }])
})

it('goes to a verse by the numbers of the poem that is being read', async () => {
  const { goTo } = await shelf()
  expect(await goTo('purg 1 1', '9')).toMatchObject({ text: 'Purgatorio 1, e questo è il verso 9' })
  expect(await goTo('purg 1 1', '2 3')).toMatchObject({ text: 'Purgatorio 2, e questo è il verso 3' })
  expect(await goTo('furioso 22', '2, 5')).toMatchObject({ text: 'Ottava 22 2, e questo è il verso 5' })
  expect(await goTo('furioso 22', '23 1')).toMatchObject({ numbers: ['23', '1'], last: 'XXII 3, 8' })
  expect(await goTo('canti 11', '12')).toMatchObject({ numbers: ['12'] })
  expect(await goTo('canti 11', 'selva')).toBeNull()
})

it('finds a work by the siglum that the user has given it', async () => {
  const { desk, find } = await shelf()
  await desk.library.editCatalogue({
    workIds: [(await find('orlando')).works[0].workId],
    facts: {},
    fields: { siglum: 'O.F.' },
  })
  for (const typed of ['O.F. XXIII 2, 4', 'of 23 2 4'])
    expect((await find(typed)).cited).toMatchObject([{ citation: 'O.F. XXIII 2, 4' }])
})
