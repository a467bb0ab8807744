import { renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { ECHO_TEXTS } from '../../e2e/echo-texts.ts'
import type { QueryAnswer, QueryName } from '../../src-shared/analyses/registry.ts'
import { echoMessages } from '../../src-shared/contract/echoes.ts'
import { selectionOf } from '../../src-shared/text/selection.ts'
import { rescueOwnWork } from '../library/own-work.ts'
import { answerQuery } from './tasks/queries.ts'
import { Desk } from './testing/desk.ts'

const [FIRST, SECOND] = Object.keys(ECHO_TEXTS) as (keyof typeof ECHO_TEXTS)[]

async function library(more: Record<string, string> = {}) {
  const desk = new Desk()
  desk.analyses = false
  desk.write({ ...ECHO_TEXTS, ...more })
  const id = await desk.open()
  const ask = <Name extends QueryName>(name: Name, request: object = {}) =>
    answerQuery(desk.library, {
      name,
      request: { selection: selectionOf({ level: 'corpus', id }), reviews: true, ...request },
    }) as Promise<QueryAnswer<Name>>
  const review = (change: object) => desk.library.reviewEcho(echoMessages['echo:review'].request.parse(change))
  const rows = async (request = {}) => (await ask('echoes', request)).rows
  return { desk, ask, review, rows }
}

it('gives each pair once, with the earlier poet as the source, and marks the shared words', async () => {
  const rows = await (await library()).rows()
  expect(rows.map(({ work, ref, source_work, source_ref }) => [work, ref, source_work, source_ref]).sort()).toEqual([
    ['Arature', '1-2', 'Notturni', '5'],
    ['Arature', '3', 'Notturni', '2'],
    ['Arature', '3', 'Veglie', '2'],
    ['Veglie', '2', 'Notturni', '2'],
  ])
  expect(rows[0]).toMatchObject({
    work: 'Veglie',
    shared: ['stride', 'gufo', 'cipressi'],
    same_place: true,
    same_rhythm: true,
  })
  const { echo, text, same_place } = rows.find(({ ref }) => ref === '1-2')!
  expect([text, same_place]).toEqual([
    'Ecco che spunta il giorno, ed ecco il vomere / riluce, e la sua zolla fuma al sole;',
    false,
  ])
  expect(echo.text.marks.map(({ start, end }) => echo.text.text.slice(start, end))).toEqual([
    'il vomere',
    'riluce',
    'zolla',
  ])
})

it("leaves out a poet's own poems unless asked, and later sources if asked", async () => {
  const { rows } = await library({ 'Maria Seconda - Altre (1560).txt': ECHO_TEXTS[SECOND] })
  const search = (work: string, more = {}) =>
    rows({
      selection: { scopes: [{ level: 'corpus', id: 1 }], where: [{ field: 'work', values: [work], not: false }] },
      against: selectionOf({ level: 'corpus', id: 1 }),
      ...more,
    }).then((found) => [...new Set(found.map(({ source_work }) => source_work))].sort())
  expect(await search('Veglie')).toEqual(['Arature', 'Notturni'])
  expect(await search('Veglie', { own: true })).toEqual(['Altre', 'Arature', 'Notturni'])
  expect(await search('Veglie', { earlier: true })).toEqual(['Notturni'])
  expect(await search('Veglie', { againstWhere: [{ field: 'work', values: ['Altre'], not: false }] })).toEqual([
    'Altre',
  ])
})

it("follows the user's lemmas", async () => {
  const { desk, rows } = await library({
    'Pietro Quarto - Altro (1900).txt': ECHO_TEXTS[SECOND].replace('gufo', 'barbagianni'),
  })
  const shared = async () =>
    (await rows()).find((row) => row.work === 'Altro' && row.source_work === 'Notturni')!.shared
  expect(await shared()).toEqual(['stride', 'cipressi'])
  const add = [{ scope: 'word', words: 'barbagianni', action: 'group', head: 'gufo' } as const]
  await desk.library.changeCorrections({ add, withdraw: [], restore: [] })
  expect(await shared()).toEqual(['stride', 'barbagianni~gufo', 'cipressi'])
})

it("tells a verse's sources from its heirs, and shares their reviews with the search", async () => {
  const { ask, review, rows } = await library()
  const { sectionId } = (await rows())[0].echo.text.passage
  const { sources, heirs, undecided } = await ask('echoes:verse', { sectionId, verse: 2 })
  expect([sources.map(({ source }) => source.work), heirs.map(({ text }) => text.work), undecided]).toEqual([
    ['Notturni'],
    ['Arature'],
    [],
  ])
  expect(await ask('echoes:verse', { sectionId, verse: 4 })).toEqual({ sources: [], heirs: [], undecided: [] })
  await review({ echo: heirs[0], verdict: 'dismissed' })
  expect((await rows()).filter(({ verdict }) => verdict)).toMatchObject([{ work: 'Arature', source_work: 'Veglie' }])
  expect(await rows({ hidesDismissed: true })).toHaveLength(3)
})

it('keeps a review when its file is edited, renamed and removed', async () => {
  const { desk, ask, review, rows } = await library()
  const [{ echo }] = await rows()
  await review({ echo, verdict: 'kept' })
  await review({ echo, note: 'Già nel commento.' })
  const kept = { verdict: 'kept', note: 'Già nel commento.' }

  desk.write({
    [FIRST]: `Un verso nuovo messo innanzi agli altri,\n${ECHO_TEXTS[FIRST].replace('gufo tra', 'Gufo, tra')}`,
  })
  renameSync(join(desk.texts, SECOND), join(desk.texts, SECOND.replace('1550', '1551')))
  await desk.open()
  expect((await rows())[0]).toMatchObject({ ...kept, source_ref: '3' })
  expect(await ask('echoes:reviewed')).toMatchObject([{ ...kept, source: { ref: '3', passage: {} } }])

  rmSync(join(desk.texts, FIRST))
  await desk.open()
  expect(await ask('echoes:reviewed')).toMatchObject([{ ...kept, source: { text: echo.source.text, passage: null } }])
  expect(rescueOwnWork(desk.path).echo_review).toMatchObject([kept])

  await review({ echo, verdict: null })
  expect(await desk.library.listEchoReviews()).toMatchObject([{ ...kept, verdict: null }])
  await review({ echo, note: '' })
  expect(await desk.library.listEchoReviews()).toEqual([])
})
