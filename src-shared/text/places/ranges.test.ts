import { expect, it } from 'vitest'
import { refOfLines, refOfRange } from './ranges.ts'

const TYPES = [['verse'], ['canto', 'verse'], ['canto', 'stanza', 'verse']]
const place = (numbers: string) => numbers.split(' ').map((n, at, all) => ({ type: TYPES[all.length - 1][at], n }))

it.each([
  ['5 100', '5 100', 'V 100'],
  ['5 100', '5 102', 'V 100-102'],
  ['5 142', '6 2', 'V 142-VI 2'],
  ['23 129 3', '23 129 4', 'XXIII 129, 3-4'],
  ['23 129 7', '23 130 2', 'XXIII 129, 7-130, 2'],
  ['3', '12bis', '3-12bis'],
])('cites from %s to %s as %s', (first, last, ref) => expect(refOfRange(place(first), place(last))).toBe(ref))

it('cites whole stanzas and cantos without their verses, and an excerpt with them', () => {
  const places = [null, ...['2 1 1', '2 1 2', '2 2 1', '2 2 2', '2 3 1', '2 3 2'].map(place)]
  const spans = [
    [0, 6],
    [3, 4],
    [1, 4],
    [2, 4],
    [5, 5],
    [0, 0],
  ]
  expect(spans.map(([from, to]) => refOfLines(places, from, to))).toEqual([
    'II',
    'II 2',
    'II 1-2',
    'II 1, 2-2, 2',
    'II 3, 1',
    '',
  ])
  expect(refOfLines(['5 73', '5 74'].map(place), 0, 1)).toBe('V 73-74')
})
