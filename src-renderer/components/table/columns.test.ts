import { expect, it } from 'vitest'
import { sheetOf } from './columns.ts'

const cited = { author: 'Dante', work: 'Inferno', ref: 'V 100', citation: 'Inf. V 100' }

it('keeps the columns that a citation stands for, and cites at the end', () => {
  const columns = [{ key: 'citation', standsFor: ['id', 'work'], cited: (row) => row }, { key: 'count' }]
  expect(sheetOf(columns, [{ ...cited, id: 'a:5', count: 2 }])).toEqual({
    columns: ['id', 'work', 'count', 'author', 'ref'],
    rows: [['a:5', 'Inferno', 2, 'Dante', 'V 100']],
  })
  expect(sheetOf([{ key: 'a', cited: () => cited }, { key: 'count' }], [{ a: 'a:5', count: 2 }])).toEqual({
    columns: ['a', 'count', 'a_citation'],
    rows: [['a:5', 2, 'Inf. V 100']],
  })
})
