import { expect, it } from 'vitest'
import type { Correction } from '../../../src-shared/verse/correction.ts'
import { openDatabase } from '../database.ts'
import { findOrAddCorpus } from './corpora.ts'
import { changeCorrections, correctionsInForce } from './corrections.ts'
import { readResult, revisionOf, storeResults } from './results.ts'

const on = (action: Correction['action']): Correction => ({ scope: 'word', words: 'paura', at: 2, action })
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

it('drops the results that depend on corrections, and refuses those begun before', () => {
  const database = openDatabase(':memory:')
  const scope = { level: 'corpus', id: findOrAddCorpus(database, { name: 'poems', roots: ['poems'] }) } as const
  const results = { 'scanned:metre': Buffer.of(1), words: Buffer.of(2) }
  const work = { basis: revisionOf(database, scope), entries: [{ scope, results }] }
  const kept = () => Object.keys(results).filter((analysis) => readResult(database, { scope, analysis }))
  storeResults(database, work)
  expect(kept()).toEqual(['scanned:metre', 'words'])
  changeCorrections(database, adding(on('join')))
  storeResults(database, work)
  expect(kept()).toEqual(['words'])
})
