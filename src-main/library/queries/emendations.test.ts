import { readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { selectionOf } from '../../../src-shared/text/selection.ts'
import { changeRows, changesAsCsv, correctedText } from '../../app/tasks/changes.ts'
import { Desk, TERCET } from '../../app/testing/desk.ts'

const SCAN = TERCET.replace('mezzo', 'rnezzo').replace('una selva', 'unaselva')

async function proofread() {
  const desk = new Desk()
  desk.write({ 'a.txt': SCAN })
  const scope = { level: 'corpus', id: await desk.open() } as const
  const [{ id: sectionId }] = (await desk.library.listUnits([scope])).sections
  const decision = (found: string, replacement: string) => ({
    sectionId,
    start: SCAN.indexOf(found),
    found,
    replacement,
  })
  const ids = await desk.library.addEmendations([decision('unaselva', 'una selva'), decision('rnezzo', 'mezzo')])
  const text = async (corpusId = scope.id) => {
    const [work] = await desk.library.listWorks(corpusId)
    return Buffer.from(await correctedText(desk.library, work.documentId)).toString()
  }
  return { desk, scope, ids, decision, text }
}

it('changes the library’s text and not the file, lists the changes, and withdraws them', async () => {
  const { desk, scope, ids, text } = await proofread()
  expect([await text(), readFileSync(join(desk.texts, 'a.txt'), 'utf8')]).toEqual([TERCET, SCAN])
  expect(await changesAsCsv(desk.library, { selection: selectionOf(scope), excel: false })).toBe(
    'document,line,column,word,replacement,section,verse,author,work,ref\na.txt,1,5,rnezzo,mezzo,,1,,a,1\na.txt,2,17,unaselva,una selva,,2,,a,2\n',
  )
  const { revision } = await desk.library.revisionOf(scope)
  await desk.library.removeEmendations(ids)
  expect(await text()).toBe(SCAN)
  expect((await desk.library.revisionOf(scope)).revision).toBeGreaterThan(revision)
})

it('makes none of the decisions if one overlaps another or misses its word', async () => {
  const { desk, decision, text } = await proofread()
  for (const bad of [decision('selva', 'salva'), { ...decision('via', 'vie'), start: 0 }]) {
    await expect(desk.library.addEmendations([decision('vita', 'vite'), bad])).rejects.toThrow('Check it again')
  }
  expect(await text()).toBe(TERCET)
})

it('finds the words again in an edited file, and keeps a change whose words are gone', async () => {
  const { desk, scope, text } = await proofread()
  desk.write({ 'a.txt': `Canto I\n\n${SCAN.replace('rnezzo', 'centro')}` })
  await desk.open()
  expect(await text()).toBe(`Canto I\n\n${TERCET.replace('mezzo', 'centro')}`)
  const { rows } = await changeRows(desk.library, {
    selection: selectionOf(scope),
    ignored: false,
    sortBy: null,
    descending: false,
    offset: 0,
    limit: 9,
  })
  expect(rows.map(({ word, line }) => [word, line])).toEqual([
    ['unaselva', 4],
    ['rnezzo', null],
  ])
})

it('keeps the changes when the file is renamed, and when its corpus is removed and opened again', async () => {
  const { desk, scope, text } = await proofread()
  renameSync(join(desk.texts, 'a.txt'), join(desk.texts, 'b.txt'))
  await desk.open()
  expect(await text()).toBe(TERCET)
  await desk.library.removeCorpus(scope.id)
  expect(await text(await desk.open())).toBe(TERCET)
})
