import { expect, it } from 'vitest'
import { loosePattern } from './loose-pattern.ts'

it.each([
  ['perche', 'E PERCHÉ no', 'PERCHÉ'],
  ['perché', 'e perche\u0301 no', 'perche\u0301'],
  ["tant'e", 'Tant’ è amara', 'Tant’ è'],
  ['tant’ è', "Tant'è amara", "Tant'è"],
  ['nostra vita', 'nostra\r\n  vita', 'nostra\r\n  vita'],
  ['(.*', 'xa (.* b', '(.*'],
  ['chiare fresche et dolci acque', 'Chiare, fresche et dolci acque,', 'Chiare, fresche et dolci acque'],
  ['acque, ove le', 'dolci acque   5\n«ove le belle', 'acque   5\n«ove le'],
  ['pieta ch io', 'la pieta\u0300, chʼio vidi', 'pieta\u0300, chʼio'],
  ['amore', 'd’am[o]re', 'am[o]re'],
  ["po'", 'poco, un po’ più', 'po’'],
  ['‘selva’', 'una selva oscura', 'selva'],
  ['la via', 'lavia', undefined],
  ['україна', 'УКРАЇНА', 'УКРАЇНА'],
  ['selva', 'salva', undefined],
])('%s in %j', (query, text, found) => {
  expect(text.match(loosePattern(query)!)?.[0]).toBe(found)
})

it('has nothing to look for in spaces or a bare accent', () => {
  expect([loosePattern('  '), loosePattern('\u0301')]).toEqual([null, null])
})
