import { expect, it } from 'vitest'
import { rowsInRange } from './rows-in-range.ts'

const ROWS = [
  { name: 'zelo', count: 2 },
  { name: 'èrta', count: null },
  { name: 'canto 10', count: 10 },
  { name: 'canto 9', count: 2 },
]

it.each([
  [null, false, ['zelo', 'èrta', 'canto 10', 'canto 9']],
  ['name', false, ['canto 9', 'canto 10', 'èrta', 'zelo']],
  ['count', false, ['zelo', 'canto 9', 'canto 10', 'èrta']],
  ['count', true, ['canto 10', 'zelo', 'canto 9', 'èrta']],
])('by %s, descending %s', (sortBy, descending, names) => {
  const { rows, total } = rowsInRange(ROWS, { sortBy, descending, offset: 1, limit: 9 })
  expect([rows.map(({ name }) => name), total]).toEqual([names.slice(1), 4])
})
