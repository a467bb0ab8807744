import { expect, it } from 'vitest'
import { selectionOf } from '../../src-shared/text/selection.ts'
import { unreadIn } from './figures.ts'

const corpora = [0, 3, 5].map((pending, id) => ({ id, pending })) as never
const corpus = (id: number) => selectionOf({ level: 'corpus', id })

it('names the corpora that a request covers whole, and that have files still to be read', () => {
  expect(unreadIn({ selection: corpus(0) }, corpora)).toEqual([])
  expect(unreadIn({ selection: corpus(0), against: corpus(2) }, corpora)).toEqual([2])
  expect(unreadIn({ selection: selectionOf({ level: 'work', id: 1 }) }, corpora)).toEqual([])
  expect(unreadIn({ corpusId: 1 }, corpora)).toBeNull()
})
