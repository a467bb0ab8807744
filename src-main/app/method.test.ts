import { expect, it } from 'vitest'
import { readRequest } from './method.ts'

it('finds the texts of a request at any depth, and leaves out what is unset', () => {
  const [scope, against] = [1, 2].map((id) => ({ level: 'document', id }))
  expect(readRequest({ search: { scope, against, ngrams: [1, 2], top: null, threshold: 0.5 }, filter: '' })).toEqual({
    scopes: [
      ['search.scope', scope],
      ['search.against', against],
    ],
    options: [
      ['search.ngrams', '1 2'],
      ['search.threshold', '0.5'],
    ],
  })
})

it('gives the groups that narrow a selection, and the stopwords', () => {
  const texts = { corpusId: 1, documentId: 4, sectionId: null, groups: [{ by: 'author', key: 'Dante' }] }
  expect(readRequest({ texts, stopwords: { it: ['e', 'che'] } })).toEqual({
    scopes: [['texts', { level: 'document', id: 4 }]],
    options: [
      ['texts.groups.0.by', 'author'],
      ['texts.groups.0.key', 'Dante'],
      ['stopwords', 'builtin'],
      ['stopwords.it', 'e che'],
    ],
  })
  expect(readRequest({ stopwords: null }).options).toEqual([['stopwords', 'none']])
})
