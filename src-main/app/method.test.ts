import { expect, it } from 'vitest'
import { readRequest } from './method.ts'

it('finds the texts of a request at any depth, and leaves out what is unset', () => {
  const [scope, against] = [1, 2].map((id) => ({ scopes: [{ level: 'document', id }], where: [] }))
  expect(readRequest({ search: { scope, against, ngrams: [1, 2], top: null, threshold: 0.5 }, filter: '' })).toEqual({
    selections: [
      ['search.scope', scope],
      ['search.against', against],
    ],
    options: [
      ['search.ngrams', '1 2'],
      ['search.threshold', '0.5'],
    ],
  })
})

it('keeps a selection whole, with its conditions, and gives the stopwords', () => {
  const selection = {
    scopes: [{ level: 'document', id: 4 }],
    where: [{ field: 'author', values: ['Dante'], not: true }],
  }
  expect(readRequest({ selection, stopwords: { builtin: true, own: { it: ['e', 'che'] } } })).toEqual({
    selections: [['selection', selection]],
    options: [
      ['stopwords.builtin', 'true'],
      ['stopwords.own.it', 'e che'],
    ],
  })
  expect(readRequest({ stopwords: 'none' }).options).toEqual([['stopwords', 'none']])
})
