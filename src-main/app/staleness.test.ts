import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import type { Sum } from '../../src-shared/layers/layer.ts'
import { lemmas } from '../../src-shared/layers/lemmas.ts'
import { selectionOf } from '../../src-shared/text/selection.ts'
import type { Correction } from '../../src-shared/verse/correction.ts'
import type { UnitChunk } from '../corpus/chunks.ts'
import { sequentialEngine } from '../engines/sequential.ts'
import { inLibrary } from './library-run.ts'
import { endTask, useEngine } from './task-engine.ts'
import { answerQuery } from './tasks/queries.ts'
import { Desk, TERCET } from './testing/desk.ts'

const OTHER =
  'Ahi quanto a dir qual era è cosa dura\nesta selva selvaggia e aspra e forte\nche nel pensier rinova la paura!\n'
const LAST =
  'Tant’ è amara che poco è più morte;\nma per trattar del ben ch’i’ vi trovai,\ndirò de l’altre cose ch’i’ v’ho scorte.\n'
const QUERIES = ['syllables', 'metre', 'rimario', 'verses', 'vocabulary words']
const SCANNED_AGAIN = ['syllables', 'poem rhythms', 'rhymes by written word', 'verse keys'].map(
  (name) => `${name}: CANTO I`,
)
const VERSE: Correction = { scope: 'verse', words: 'mi ritrovai per una selva oscura', at: 26, action: 'split' }

/** A library of two corpora, with every query answered. `asked` answers them again, and tells what the engine was given. */
async function analysed(...add: Correction[]) {
  const desk = new Desk()
  desk.write({
    'one/a.txt': `CANTO I\n\n${TERCET}\nCANTO II\n\n${OTHER}\nCANTO III\n\n${LAST}`,
    'one/b.txt': `CANTO IV\n\n${LAST}`,
    'two/c.txt': `CANTO V\n\n${LAST}\nCANTO VI\n\n${OTHER.replace('selva', 'sel[v]a')}`,
  })
  await desk.library.changeCorrections({ add, withdraw: [], restore: [] })
  const ids = [await desk.open(join(desk.texts, 'one')), await desk.open(join(desk.texts, 'two'))]
  const made: string[] = []
  const { map, close } = sequentialEngine()
  async function* noted<C>(chunks: AsyncIterable<C>, { layers }: { layers: { name: string }[] }) {
    for await (const chunk of chunks) {
      for (const { title } of (chunk as UnitChunk).pieces.flat()) made.push(`${layers[0].name}: ${title}`)
      yield chunk
    }
  }
  useEngine({ engine: { map: (job, order, chunks) => map(job, order, noted(chunks, order)), close } })
  onTestFinished(endTask)
  async function asked() {
    const answers = []
    for (const id of ids) {
      const request = { selection: selectionOf({ level: 'corpus', id }) }
      for (const name of QUERIES) answers.push(await answerQuery(desk.library, { name, request }))
    }
    return { answers, made: made.splice(0) }
  }
  return { library: desk.library, ids, made, asked, first: await asked() }
}

it('after a verse is corrected, scans its unit again and nothing else', async () => {
  const fresh = await analysed(VERSE)
  const { library, asked, first } = await analysed()
  expect((await asked()).made).toEqual([])
  const { made } = await library.changeCorrections({ add: [VERSE], withdraw: [], restore: [] })
  expect(await asked()).toEqual({ answers: fresh.first.answers, made: SCANNED_AGAIN })
  expect(fresh.first.answers).not.toEqual(first.answers)
  await library.changeCorrections({ add: [], withdraw: made, restore: [] })
  expect(await asked()).toEqual({ answers: first.answers, made: SCANNED_AGAIN })
})

it.each([
  ['selva', ['I', 'II', 'VI']],
  ['selva selvaggia', ['II', 'VI']],
  ['selvatico', []],
])('after a correction of “%s”, scans the units that hold it', async (words, cantos) => {
  const correction: Correction = { scope: 'word', words, at: 4, action: 'stress' }
  const fresh = await analysed(correction)
  const { library, asked } = await analysed()
  await library.changeCorrections({ add: [correction], withdraw: [], restore: [] })
  const { answers, made } = await asked()
  expect(made.filter((one) => one.startsWith('poem rhythms'))).toEqual(cantos.map((n) => `poem rhythms: CANTO ${n}`))
  expect(answers).toEqual(fresh.first.answers)
})

it.each<Correction>([
  { scope: 'verse', words: VERSE.words, at: 3, action: 'lemma', lemma: 'ritrovarsi' },
  { scope: 'word', words: 'selva', action: 'group', head: 'bosco' },
  { scope: 'verse', words: VERSE.words, action: 'enjambement', strength: 'strong' },
])('scans nothing again after a correction of the $action', async (correction) => {
  const { library, asked } = await analysed()
  await library.changeCorrections({ add: [correction], withdraw: [], restore: [] })
  expect((await asked()).made.filter((one) => /^(syllables|metre|poem)/.test(one))).toEqual([])
})

it('remakes lemmas, and what was kept of them, only for their own corrections and units', async () => {
  const { library, ids, made } = await analysed()
  const listed: Sum<string[]> = {
    name: 'listed lemmas',
    version: 1,
    needs: [lemmas],
    stored: true,
    open: () => (_, layerOf) => Array.from(layerOf(lemmas).lemma, (id) => layerOf(lemmas).words[id]),
    total: (lists) => lists.flat(),
  }
  async function after(...add: Correction[]) {
    await library.changeCorrections({ add, withdraw: [], restore: [] })
    return inLibrary(library, selectionOf({ level: 'corpus', id: ids[0] }), [listed], (run) =>
      run.keep('listed', null, () => run.total(listed, undefined)),
    )
  }
  const first = await after()
  made.length = 0
  expect(await after(VERSE)).toBe(first)
  expect(await after({ scope: 'word', words: 'paura', action: 'group', head: 'timore' })).toContain('timore')
  expect(made.filter((one) => !one.startsWith('anchors'))).toEqual(['listed lemmas: CANTO II'])
})

it('after a poem is corrected, scans its unit again and nothing else', async () => {
  const words = 'nel mezzo del cammin di nostra vita'
  const correction: Correction = {
    scope: 'poem',
    words,
    last: VERSE.words,
    verses: 2,
    action: 'form',
    form: 'couplets',
  }
  const fresh = await analysed(correction)
  const { library, asked } = await analysed()
  await library.changeCorrections({ add: [correction], withdraw: [], restore: [] })
  expect(await asked()).toEqual({ answers: fresh.first.answers, made: SCANNED_AGAIN })
})

it('indexes a corpus as it is imported, for any part of it and whatever is corrected', async () => {
  const { library, ids, made, first } = await analysed()
  expect(first.made).toEqual([])
  await library.changeCorrections({ add: [VERSE], withdraw: [], restore: [] })
  const corpus = selectionOf({ level: 'corpus', id: ids[0] })
  const [, { id, documentId }] = (await library.listUnits(corpus.scopes)).sections
  const parts = [
    corpus,
    selectionOf({ level: 'document', id: documentId }),
    selectionOf({ level: 'section', id }),
    { ...corpus, where: [{ field: 'work' as const, values: ['b'], not: false }] },
    { ...corpus, where: [{ field: 'author' as const, values: [''], not: false }] },
  ]
  const found = []
  for (const selection of parts) {
    found.push(await answerQuery(library, { name: 'concordance', request: { selection, search: 'selva|morte' } }))
  }
  expect(found).toMatchObject([4, 3, 1, 1, 4].map((total) => ({ total })))
  expect(made).toEqual([])
})
