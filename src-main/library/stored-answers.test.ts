import { expect, it } from 'vitest'
import { tags } from '../../src-shared/layers/tags.ts'
import { selectionOf, type Selection } from '../../src-shared/text/selection.ts'
import { inLibrary } from '../app/library-run.ts'
import { answerQuery } from '../app/tasks/queries.ts'
import { Desk, TERCET } from '../app/testing/desk.ts'
import { libraryOver } from './client.ts'

it('keeps an answer through a restart, until a text or a correction that it rests on changes', async () => {
  const desk = new Desk()
  desk.analyses = false
  desk.write({ 'one/a.txt': TERCET, 'two/b.txt': TERCET })
  const [one, two] = [await desk.open(`${desk.texts}/one`), await desk.open(`${desk.texts}/two`)]
  const both = selectionOf({ level: 'corpus', id: one }, { level: 'corpus', id: two })
  let made = 0
  async function afterRestart(selection: Selection = both) {
    const library = libraryOver((name, argument) => desk.library[name](argument as never))
    const make = async () => Float64Array.of(++made)
    return (await inLibrary(library, selection, [], (run) => run.store('trial', tags, null, make)))[0]
  }
  const correct = (correction: object) =>
    desk.library.changeCorrections({ add: [correction as never], withdraw: [], restore: [] })

  expect([await afterRestart(), await afterRestart()]).toEqual([1, 1])
  await correct({ scope: 'word', words: 'via', at: 2, action: 'split' })
  expect(await afterRestart()).toBe(1)
  await correct({ scope: 'word', words: 'via', at: 0, action: 'lemma', lemma: 'strada' })
  expect([await afterRestart(), await afterRestart()]).toEqual([2, 2])
  desk.write({ 'two/c.txt': TERCET })
  await desk.open(`${desk.texts}/two`)
  expect(await afterRestart()).toBe(3)
  expect([await afterRestart(selectionOf(both.scopes[0])), await afterRestart()]).toEqual([4, 3])
})

it('outlines a corpus with the labels of its files and of its rows', async () => {
  const desk = new Desk()
  desk.write({ 'epic/a.txt': TERCET, 'rows.csv': `id,label,text\n1,x,"${TERCET}"\n2,y,"${TERCET}"\n3,x,"${TERCET}"\n` })
  const selection = selectionOf({ level: 'corpus', id: await desk.open() })
  const outline = await answerQuery(desk.library, { name: 'vocabulary:outline', request: { selection } })
  expect(outline).toMatchObject({ label: ['epic', 'x', 'y'] })
})
