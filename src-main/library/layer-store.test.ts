// Whatever the library looks up, it must be what a plain walk of the texts gives.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { runOn } from '../../build/file-run.ts'
import { seeded } from '../../build/random.ts'
import { needs, metreTally, verseKeys, verseRows } from '../../src-shared/analyses/metre/layers.ts'
import { unpackVerse } from '../../src-shared/analyses/metre/packed-verse.ts'
import { checked } from '../../src-shared/analyses/parameters.ts'
import { queryNamed } from '../../src-shared/analyses/registry.ts'
import type { Run } from '../../src-shared/analyses/run.ts'
import { weigh } from '../../src-shared/analyses/similarity/comparison.ts'
import { needs as passageLayers } from '../../src-shared/analyses/similarity/layers.ts'
import { dotWithDense } from '../../src-shared/analyses/similarity/vectors.ts'
import { syllableCounts } from '../../src-shared/analyses/syllables/layers.ts'
import { rowsByUnit, rowsWithAny } from '../../src-shared/layers/found-rows.ts'
import { looseWordIndex } from '../../src-shared/layers/loose-words.ts'
import { keyTest, rowsOf, type Index, type Sought } from '../../src-shared/layers/postings.ts'
import { loosePattern } from '../../src-shared/text/loose-pattern.ts'
import { parseCondition, selectionOf, type Selection } from '../../src-shared/text/selection.ts'
import { wordsOf } from '../../src-shared/verse/anchors.ts'
import { inLibrary } from '../app/library-run.ts'
import { findText } from '../app/tasks/find.ts'
import { answerQuery } from '../app/tasks/queries.ts'
import { Desk } from '../app/testing/desk.ts'
import { unitsIn, unitsOf } from './units.ts'

const sample = (name: string) =>
  readFileSync(join(import.meta.dirname, '../../e2e/released/inputs/sample', name), 'utf8')
const VERSES = sample('Dante Alighieri - Inferno.txt')
  .split(/\r?\n/)
  .filter((line) => line.length > 28 && !/canto|inferno/i.test(line))
  .slice(0, 45)
const canto = (n: string, from: number) =>
  `CANTO ${n}\n\n${VERSES.slice(from, from + 9)
    .map((verse, at) => `${verse}\n${at % 3 === 2 ? '\n' : ''}`)
    .join('')}`
const TEXTS = {
  'a.txt':
    canto('I', 0) + canto('II', 9) + canto('III', 18).replace(/notte|cosa/, (word) => `${word[0]}[${word.slice(1)}]`),
  'b.txt': sample('Francesco Petrarca - Solo e pensoso.txt'),
  'c.txt': sample('Giosue Carducci - San Martino.txt'),
  'd.csv': `id,label,text\n1,x,"${VERSES.slice(27, 33).join('\n')}"\n2,y,"${VERSES.slice(0, 6).join('\n')}"\n`,
}
const NEEDS = [...needs, looseWordIndex, syllableCounts]

async function opened() {
  const desk = new Desk()
  desk.write(TEXTS)
  const corpus = selectionOf({ level: 'corpus', id: await desk.open() })
  expect(desk.problems).toEqual([])
  const [first, second, third, sonnet] = await unitsIn(desk.library, corpus)
  const where = (condition: string) => ({ ...corpus, where: [parseCondition(condition)!] })
  const selections: Selection[] = [
    corpus,
    ...['work!=b', 'label=y', 'metre=settenario', 'form!=sonnet'].map(where),
    selectionOf({ level: 'section', id: third.id }, { level: 'work', id: Number(sonnet.work.key) }, ...corpus.scopes),
    selectionOf({ level: 'section', id: first.id }, { level: 'section', id: second.id, lines: [2, 3, 5] }),
  ]
  const within = <Result>(selection: Selection, work: (run: Run) => Promise<Result>) =>
    inLibrary(desk.library, selection, NEEDS, work)
  const ask = (name: string, selection: Selection, request: object = {}) =>
    answerQuery(desk.library, { name, request: { selection, ...request } })
  return { desk, corpus, selections, within, ask }
}

/** For each unit, its rows with their keys. */
async function walked(run: Run, index: Index, sought: Sought) {
  const units: string[][] = []
  for await (const { value } of run.each(index, undefined)) {
    const { keys, ids, rows } = value
    units.push(
      [...ids].flatMap((id, at) => (keyTest(sought)(keys[id]) ? `${rows?.[at] ?? at} ${keys[id]}` : [])).sort(),
    )
  }
  return units
}

async function lookedUp(run: Run, index: Index, sought: Sought) {
  return (await run.lookUp(index, undefined, sought)).flatMap((postings) =>
    Array.from(postings.units, (_, unit) => {
      const [from, to] = postings.bounds.subarray(unit, unit + 2)
      return postings.keys
        .flatMap((key, at) =>
          [...rowsOf(postings, at)].flatMap((row) => (row >= from && row < to ? `${row - from} ${key}` : [])),
        )
        .sort()
    }),
  )
}

const SOUGHT: [Index, Sought][] = [
  [verseKeys, {}],
  [verseKeys, { keys: ['stress 7', 'stress 1', 'nothing'] }],
  [looseWordIndex, { keys: ['selva', 'che'] }],
  [looseWordIndex, { keys: ['e', 'la', 'mi', 'vita', 'solo', 'mar'] }],
  [looseWordIndex, { containing: ['ita', 'elv'], test: (key) => key !== 'vita' }],
  [looseWordIndex, { containing: ['q'] }],
]

async function expectAsWalked(run: Run) {
  for (const [index, sought] of SOUGHT)
    expect(await lookedUp(run, index, sought)).toEqual(await walked(run, index, sought))
}

it('looks up what a walk finds, in any selection, as files do', async () => {
  const { desk, selections, within, corpus } = await opened()
  for (const selection of selections) await within(selection, expectAsWalked)
  const files = await runOn(desk.texts, NEEDS)
  await expectAsWalked(files)
  async function seventh(run: Run) {
    const found = await run.lookUp(verseKeys, undefined, { keys: ['stress 7'] })
    const [rows, texts] = [
      rowsByUnit(
        found.map((one) => ({ ...one, rows: rowsWithAny(one) })),
        2,
        5,
      ),
      [] as string[],
    ]
    for await (const { value, found } of run.eachOf(verseRows, undefined, [...rows.keys()]))
      texts.push(...rows.get(found)!.map((row) => unpackVerse(value[row]).text))
    return [texts, (await run.totalsByWork(metreTally, undefined)).map(({ units, value }) => [units, value])]
  }
  expect((await seventh(files))[0]).toHaveLength(5)
  expect(await within(corpus, seventh)).toEqual(await seventh(files))
})

it('replaces the parts that corrections bear on, in postings and in totals', async () => {
  const { desk, selections, within, corpus } = await opened()
  const counts = (run: Run) => run.total(syllableCounts, 'auto').then((list) => new Map(list))
  const before = await within(corpus, counts)
  const verse = wordsOf(VERSES.find((one) => one.includes('selva oscura'))!)
  const made = []
  for (const correction of [
    { scope: 'verse', words: verse, at: verse.indexOf('oscura'), action: 'split' },
    { scope: 'word', words: 'era', at: 2, action: 'stress' },
    { scope: 'word', words: 'solo e', at: 5, action: 'split' },
  ] as const) {
    made.push(...(await desk.library.changeCorrections({ add: [correction], withdraw: [], restore: [] })).made)
    for (const selection of [selections[5], corpus]) {
      await within(selection, async (run) => {
        await expectAsWalked(run)
        // A layer that is not stored is made from the texts.
        const plain = [syllableCounts, metreTally].map((layer) => ({ ...layer, stored: false }))
        await inLibrary(desk.library, selection, plain, async (walk) => {
          expect(await counts(run)).toEqual(new Map(await walk.total(plain[0], 'auto')))
          expect(await run.total(metreTally, undefined)).toEqual(await walk.total(plain[1], undefined))
        })
      })
    }
    expect(await within(corpus, counts)).not.toEqual(before)
  }
  await desk.library.changeCorrections({ add: [], withdraw: made, restore: [] })
  expect(await within(corpus, counts)).toEqual(before)
})

it('finds the verses that a filter describes', async () => {
  const { ask, corpus } = await opened()
  const { rows } = await ask('verses', corpus)
  const isRegular = ({ flags }) => !flags.includes('irregular')
  const filters = [
    [{ stressed: [4, 8], unstressed: [6] }, (v) => isRegular(v) && /^(\d,)*4,([57],)*8/.test(v.stresses.join())],
    [{ unstressed: [2] }, (v) => isRegular(v) && !v.stresses.includes(2)],
    [{ pattern: rows[1].stresses.toReversed() }, (v) => isRegular(v) && v.stresses.join() === rows[1].stresses.join()],
    [{ metreName: 'settenario', ending: 'tronco' }, (v) => v.metre === 'settenario' && v.ending === 'tronco'],
    [
      { figure: 'synalepha', form: 'sonnet' },
      (v) => v.form === 'sonnet' && v.figures.some(({ name }) => name === 'synalepha'),
    ],
    [{ rhymeKey: 'ita' }, (v) => v.rhymeKey === 'ita'],
    [{ rhymeKey: 'ita', rhymeWord: 'vita' }, (v) => v.rhymeWord === 'vita'],
    [{ rhymeWord: 'oscuro', countBy: 'lemma' }, (v) => v.rhymeWord === 'oscura'],
  ]
  for (const [filter, test] of filters) {
    const expected = rows.filter(test).map(({ text }) => text)
    const { count, citations } = await ask('verses:citations', corpus, filter)
    expect(expected, JSON.stringify(filter)).not.toEqual([])
    expect([count, citations.map(({ text }) => text)]).toEqual([expected.length, expected])
  }
})

it('finds any stretch of a text wherever a search of every text does', async () => {
  const { desk, corpus } = await opened()
  const [units, random] = [[], seeded(7)]
  for await (const unit of unitsOf(desk.library, corpus)) units.push(unit)
  const stretch = () => {
    const { text } = units[Math.floor(random() * units.length)]
    const start = Math.floor(random() * text.length)
    return text.slice(start, start + 1 + Math.floor(30 * random() ** 2)).toUpperCase()
  }
  for (const query of ['canto ii', ';', 'che la selva', 'la notte', ...Array.from({ length: 60 }, stretch)]) {
    const pattern = loosePattern(query) ?? /(?!)/g
    const passages = units.flatMap(({ id, text }) =>
      [...text.matchAll(pattern)].map(({ 0: { length }, index }) => ({
        sectionId: id,
        start: index,
        end: index + length,
      })),
    )
    expect(await findText(desk.library, { selection: corpus, query, fromSectionId: units[0].id }), query).toEqual({
      passages,
      first: 0,
      more: false,
    })
  }
})

it('searches and counts words from their postings as from the texts', async () => {
  const { desk, selections } = await opened()
  async function printed(name: string, selection: Selection, given: object, isLasting: boolean) {
    const query = (await queryNamed(name))!
    let text = ''
    const output = { write: async (piece) => void (text += piece) }
    await inLibrary(desk.library, selection, query.needs, (run) =>
      query.write!({ ...run, isLasting }, checked(query.parameters, given), output),
    )
    return text
  }
  const searches = [
    { search: 'selva' },
    { search: 'che la|che|la notte|vita mi', sort: 'right' },
    { search: 'PIU|che', ignoreAccents: true },
    { search: '*ura|nostra vita mi', rhyme: true },
    { search: '* e', context: 2 },
    { search: 'cuore|pensiero', countBy: 'normal' },
    { search: 'essere', countBy: 'lemma', sort: 'left' },
    { search: '[lemma=il] [pos=noun]|[pos!=verb] [normal=selva]' },
    { search: 'r[ao], ?\\b|ss', regex: true, countBy: 'normal' },
  ]
  const asked: [string, object][] = [
    ...searches.map((search): [string, object] => ['concordance', search]),
    ['vocabulary collocates', { search: 'che', countBy: 'lemma', minCount: 1 }],
    ['vocabulary forms', { search: 'de*', countBy: 'normal' }],
    ['vocabulary words', { countBy: 'lemma' }],
    ['vocabulary richness', {}],
    ['verses', { rhymeWord: 'oscuro', countBy: 'lemma' }],
  ]
  for (const [name, given] of asked) {
    for (const selection of [selections[0], selections[6]]) {
      const walked = await printed(name, selection, given, false)
      expect(await printed(name, selection, given, true), JSON.stringify(given)).toBe(walked)
      if (selection === selections[0]) expect(walked.split('\n').length, JSON.stringify(given)).toBeGreaterThan(2)
    }
  }
})

it.each([
  ['verse', 'written'],
  ['auto', 'written'],
  ['verse', 'lemma'],
] as const)('finds the nearest of each %s, as %s, with the cosines of all the vectors', async (unit, countBy) => {
  const { desk, selections, ask } = await opened()
  const text = 'che che vita selva il nebbia zzz'
  for (const selection of [selections[0], selections[4], selections[6]]) {
    const { passages, tfidf } = await inLibrary(desk.library, selection, passageLayers, (run) =>
      weigh(run, { against: null, unit, ngrams: null, countBy }),
    )
    const expected = passages
      .map(({ id, text: own }, row) => ({
        id,
        text: own,
        cosine: dotWithDense(tfidf.vectors, row, tfidf.transform(text)),
      }))
      .filter(({ cosine }) => cosine > 0)
      .sort((a, b) => Math.round(1e9 * (b.cosine - a.cosine)))
      .slice(0, 50)
      .map((near) => ({ ...near, cosine: expect.closeTo(near.cosine, 9) }))
    expect(expected).not.toEqual([])
    expect(await ask('similar:to', selection, { text, unit, countBy, withIds: true })).toMatchObject(expected)
    expect(await ask('similar:to', selection, { text, unit, countBy })).toMatchObject(
      expected.map(({ id, ...near }) => near),
    )
  }
})
