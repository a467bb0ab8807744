import { expect, it } from 'vitest'
import { loosePattern } from './loose-pattern.ts'

it.each([
  ['perche', 'E PERCHÉ no', 'PERCHÉ'],
  ['perché', 'e perche\u0301 no', 'perche\u0301'],
  ["tant'e", 'Tant’ è amara', 'Tant’ è'],
  ['tant’ è', "Tant'è amara", "Tant'è"],
  ['nostra vita', 'nostra\r\n  vita', 'nostra\r\n  vita'],
  ['(a.*', 'xa (a.* b', '(a.*'],
  ['україна', 'УКРАЇНА', 'УКРАЇНА'],
  ['selva', 'salva', undefined],
])('%s in %j', (query, text, found) => {
  expect(text.match(loosePattern(query)!)?.[0]).toBe(found)
})

it('has nothing to look for in spaces or a bare accent', () => {
  expect([loosePattern('  '), loosePattern('\u0301')]).toEqual([null, null])
})
