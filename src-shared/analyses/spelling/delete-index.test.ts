import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { needSharedData, sharedData } from '../../../build/shared-data.ts'
import { DeleteIndex } from './delete-index.ts'
import { distanceBetween } from './distance.ts'
import { WordList } from './word-list.ts'

function plainDistance(first: string, second: string) {
  const [a, b] = [[...first], [...second]]
  const table = [[0, ...b.map((_, j) => j + 1)]]
  for (let i = 1; i <= a.length; i++) {
    table.push([i])
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? table[i - 2][j - 2] + 1 : Infinity,
      )
    }
  }
  return table[a.length][b.length]
}

function bruteForce(entries: [string, number][], query: string, most: number) {
  const counts = new Map<string, number>()
  for (const [word, count] of entries) counts.set(word, (counts.get(word) ?? 0) + count)
  return [...counts]
    .map(([word, count]) => ({ word, distance: plainDistance(query, word), count }))
    .filter(({ distance }) => distance <= most)
    .sort((a, b) => a.distance - b.distance || b.count - a.count || Buffer.from(a.word).compare(Buffer.from(b.word)))
}

function indexOf(entries: [string, number][], distance: number) {
  const list = new WordList()
  for (const [word, count] of entries) list.add(word, count)
  return new DeleteIndex(list, distance)
}

const wordOf = (letters: string, minLength: number, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength, size: 'max' })

it('measures as the plain table does, on both sides of 32 letters', () => {
  expect(distanceBetween('ca', 'abc')).toBe(3)
  fc.assert(
    fc.property(wordOf('abж𐌰', 0, 40), wordOf('abж𐌰', 0, 40), (a, b) => distanceBetween(a, b) === plainDistance(a, b)),
    { seed: 1, numRuns: 1500 },
  )
})

it.each([
  ['ab', 12],
  ['abcde', 9],
  ['aèжｚ𐌰', 9],
])('finds what brute force finds, in words of %s', (letters, longest) => {
  const entries = fc.array(fc.tuple(wordOf(letters, 1, longest), fc.nat(3)), { maxLength: 120, size: 'max' })
  fc.assert(
    fc.property(entries, wordOf(letters, 0, longest + 2), fc.constantFrom(0, 1, 2, 3, 3, 4, 8), (all, query, most) => {
      const [index, expected] = [indexOf(all, most), bruteForce(all, query, most)]
      // Again, since an index that has sorted much sorts in another way.
      for (let time = 0; time < 3; time++) expect(index.lookUp(query, 'all')).toEqual(expected)
      expect(index.lookUp(query, 'closest')).toEqual(expected.filter((one) => one.distance === expected[0].distance))
      expect(index.lookUp(query, 'best')).toEqual(expected.slice(0, 1))
    }),
    { seed: 2, numRuns: 150 },
  )
})

it('gives the known suggestions from the English list', (test) => {
  needSharedData(test)
  const rows = readFileSync(sharedData('spelling', 'english-29k.txt'), 'utf8').trim().split(/\r?\n/)
  const entries = rows.map((row): [string, number] => [row.split(' ')[0], Number(row.split(' ')[1])])
  const index = indexOf(entries, 3)
  const summary = (word: string) => [index.lookUp(word)[0]?.word, index.lookUp(word, 'all').length]
  expect(index.lookUp('there', 'all').slice(0, 4).map(Object.values)).toEqual([
    ['there', 0, 2972],
    ['these', 1, 1231],
    ['where', 1, 977],
    ['here', 1, 691],
  ])
  expect(['there', 'thinkl', 'prest', 'ofhumanity', 'zzffttt'].map(summary)).toEqual([
    ['there', 604],
    ['think', 120],
    ['rest', 724],
    ['humanity', 2],
    [undefined, 0],
  ])
  expect(index.lookUp('interantionl', 'all')).toEqual(bruteForce(entries, 'interantionl', 3))
})
