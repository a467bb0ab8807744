import Sqlite from 'better-sqlite3'
import { expect, it } from 'vitest'
import { selectionOf } from '../../src-shared/text/selection.ts'
import { changeRows, correctedText } from '../app/tasks/changes.ts'
import { Desk } from '../app/testing/desk.ts'
import { unitsOf } from './units.ts'

const FORMULA = 'vuolsi così colà dove si puotc\nciò che si vuole, e più non dimandare».\n'
const CHARON = `E ’l duca lui: «Caron, non ti crucciare:\n${FORMULA}`
const MINOS = `Non impedir lo suo fatale andare:\n${FORMULA}`
const OTHER =
  'Nel mezzo del cammin di nostra vita\nmi ritrovai per una selva oscura,\nché la diritta via era smarrita.\n'

const poem = (...cantos) => cantos.map((canto, at) => `CANTO ${at + 1}\n\n${canto}`).join('\n')
const mended = (canto) => canto.replace('puotc', 'puote')

/** Accepts one change in a unit, lets the file be edited, and gives what the library then holds. */
async function afterEdit(
  before,
  after,
  { unit = 1, found = 'puotc', replacement = 'puote', name = 'a.txt', meanwhile } = {},
) {
  const desk = new Desk()
  desk.write({ [name]: before })
  const id = await desk.open()
  const selection = selectionOf({ level: 'corpus', id })
  const units = async () => {
    const all = []
    for await (const one of unitsOf(desk.library, selection)) all.push(one)
    return all
  }
  const { id: sectionId, text } = (await units())[unit]
  await desk.library.addEmendations([{ sectionId, start: text.indexOf(found), found, replacement }])
  await meanwhile?.(desk)
  desk.write({ [name]: after })
  await desk.open()
  const [work] = await desk.library.listWorks(id)
  const range = { sortBy: null, descending: false, offset: 0, limit: 9 }
  const [change] = (await changeRows(desk.library, { selection, ignored: false, ...range })).rows
  return {
    text: Buffer.from(await correctedText(desk.library, work.documentId)).toString(),
    change,
    units: await units(),
    remarks: (await desk.files(id))[name].remarks,
    warned: (await desk.library.listCorpora())[0].warned,
  }
}

it('stays on its verse when cantos are put before its twin', async () => {
  const { text, change, warned } = await afterEdit(poem(CHARON, MINOS), poem(OTHER, CHARON, MINOS))
  expect([text, change.ref, warned]).toEqual([poem(OTHER, CHARON, mended(MINOS)), 'III 2', 0])
})

it('does not pass to the twin when its own verse is mended in the file, and says so', async () => {
  for (const after of [poem(CHARON, mended(MINOS)), poem(OTHER, CHARON, mended(MINOS))]) {
    const { text, change, remarks, warned } = await afterEdit(poem(CHARON, MINOS), after)
    expect([text, change.ref, change.passage, warned]).toEqual([after, 'II 2', null, 1])
    expect(remarks).toEqual([{ code: 'changesUnplaced', values: { count: 1 } }])
  }
})

it('waits where two cantos are the same and the numbers have moved', async () => {
  const after = poem(OTHER, MINOS, MINOS)
  expect((await afterEdit(poem(MINOS, MINOS), after)).text).toBe(after)
  expect((await afterEdit(poem(MINOS, MINOS), poem(MINOS, MINOS, OTHER))).text).toBe(poem(MINOS, mended(MINOS), OTHER))
})

it('keeps to its place when the verse before it is edited', async () => {
  const edited = MINOS.replace('fatale', 'fatal')
  expect((await afterEdit(poem(CHARON, MINOS), poem(CHARON, edited))).text).toBe(poem(CHARON, mended(edited)))
})

it('keeps to its place when its own line is edited', async () => {
  const edited = MINOS.replace('vuolsi', 'volsi')
  expect((await afterEdit(poem(OTHER, MINOS), poem(OTHER, edited))).text).toBe(poem(OTHER, mended(edited)))
})

it.each([
  ['colà', 'costà'],
  ['’l', 'il'],
  ['puotc', 'puote'],
])('finds %s with decomposed accents and straight apostrophes', async (found, replacement) => {
  const retyped = (text) => text.normalize('NFD').replaceAll('’', "'")
  const { text } = await afterEdit(poem(CHARON, MINOS), retyped(poem(CHARON, MINOS)), { unit: 0, found, replacement })
  expect(text).toBe(retyped(poem(CHARON, MINOS)).replace(retyped(found), replacement))
})

it('anchors a change that format 1 stored before it reads the file again', async () => {
  const meanwhile = (desk) => {
    desk.reopen(() => new Sqlite(desk.path).exec('UPDATE emendation SET setting = NULL').close())
  }
  const { text } = await afterEdit(poem(CHARON, MINOS), poem(OTHER, CHARON, MINOS), { meanwhile })
  expect(text).toBe(poem(OTHER, CHARON, mended(MINOS)))
})

it('reaches the scene that shares its verse', async () => {
  const scene = (part, words) => `<div type="scene"><head>Scena</head><sp><l part="${part}">${words}</l></sp></div>`
  const play = `<TEI><text><body>${scene('I', 'Nel rnezzo del cammin')}${scene('F', 'di nostra vita')}</body></text></TEI>`
  const { units } = await afterEdit(play, play, { unit: 0, found: 'rnezzo', replacement: 'mezzo', name: 'a.xml' })
  expect(units[1].lines.at(-1).before).toBe('Nel mezzo del cammin')
})
