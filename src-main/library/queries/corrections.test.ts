import { expect, it } from 'vitest'
import type { Correction, VowelCorrection } from '../../../src-shared/verse/correction.ts'
import { openDatabase } from '../database.ts'
import { findOrAddCorpus } from './corpora.ts'
import { changeCorrections, correctionsInForce, generationOf } from './corrections.ts'
import { readResults, revisionOf, storeResults } from './results.ts'

const on = (action: VowelCorrection['action']): Correction => ({ scope: 'word', words: 'paura', at: 2, action })
const adding = (...add: Correction[]) => ({ add, withdraw: [], restore: [] })

it('replaces a ruling on the same thing, and undoing brings it back', () => {
  const database = openDatabase(':memory:')
  const actions = () => correctionsInForce(database).map(({ action }) => action)
  changeCorrections(database, adding(on('join'), on('stress')))
  const { made, withdrawn } = changeCorrections(database, adding(on('split')))
  expect(actions()).toEqual(['stress', 'split'])
  changeCorrections(database, { add: [], withdraw: made, restore: withdrawn })
  expect(actions()).toEqual(['join', 'stress'])
})

it('refuses results that were begun under older corrections, if they depend on them', () => {
  const database = openDatabase(':memory:')
  const scope = { level: 'corpus', id: findOrAddCorpus(database, { name: 'poems', roots: ['poems'] }) } as const
  const [basis, generation] = [revisionOf(database, scope), generationOf(database)]
  const store = (name: string, under: number | null) => {
    storeResults(database, { generation: under, entries: [{ basis, scope, results: { [name]: Buffer.of(1) } }] })
    return readResults(database, { level: 'corpus', ids: [scope.id], name })[0] !== null
  }
  expect(store('before', generation)).toBe(true)
  changeCorrections(database, adding(on('join')))
  expect([store('after', generation), store('words', null)]).toEqual([false, true])
})

it('keeps the other kinds whole, each in place of the last on its subject', () => {
  const database = openDatabase(':memory:')
  const verse = { scope: 'verse', words: 'mi ritrovai per una selva oscura' } as const
  const kept: Correction[] = [
    { ...verse, action: 'caesura', at: null },
    { ...verse, action: 'lemma', at: 0, lemma: 'io' },
    { ...verse, action: 'lemma', at: 3, lemma: 'ritrovare', pos: 'VERB' },
  ]
  changeCorrections(database, adding({ ...verse, action: 'caesura', at: 12 }))
  changeCorrections(database, adding(...kept))
  expect(correctionsInForce(database)).toEqual(kept.map((correction, at) => ({ ...correction, id: at + 2 })))
})
