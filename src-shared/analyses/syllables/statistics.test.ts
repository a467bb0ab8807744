import { expect, it } from 'vitest'
import { frequencyTable } from './frequency.ts'
import { addTally, figureRates, shares, stressByPosition, tallyMetre, type TalliedVerse } from '../metre/tally.ts'
import { orderStatistics } from './order-statistics.ts'
import { rimario } from '../metre/rimario.ts'

const verse = (stresses: number[], more: Partial<TalliedVerse> = {}): TalliedVerse => ({
  ...{ stresses, metreName: 'endecasillabo', irregular: false, doubtful: false },
  ...{ ending: 'piano', type: null, form: 'sonnet', figures: [], ...more },
})
const VERSES = [
  verse([4, 8, 10], { figures: [{ name: 'synalepha', start: 0, end: 1 }] }),
  verse([2, 6, 10]),
  verse([4, 8, 10], { doubtful: true }),
  verse([2, 6], { metreName: 'settenario' }),
  verse([1, 10], { irregular: true }),
]

it('counts stresses by position over the regular verses of one metre', () => {
  const positions = stressByPosition(tallyMetre(VERSES), 'endecasillabo')
  expect(positions.map(({ count }) => count)).toEqual([0, 1, 0, 2, 0, 1, 0, 2, 0, 3])
  expect(positions[3]).toEqual({ position: 4, count: 2, share: 2 / 3 })
  expect(stressByPosition(tallyMetre(VERSES), 'quinario')).toEqual([])
})

it('ranks patterns, and rates figures by the hundred verses', () => {
  const tally = tallyMetre(VERSES)
  expect(tally).toMatchObject({ verses: 5, irregular: 1, doubtful: 1, metres: { endecasillabo: 3, settenario: 1 } })
  expect(shares(tally.patterns.endecasillabo)[0]).toEqual({ name: '4 8 10', count: 2, share: 2 / 3 })
  expect(figureRates(tally)).toEqual({ synalepha: 20, dialepha: 0, syneresis: 0, dieresis: 0 })
  expect(figureRates(tallyMetre()).synalepha).toBe(0)
})

it.each([0, 1, 3, 5])('adds up stored tallies to the tally of the whole, cut at %i', (cut) => {
  const parts = [VERSES.slice(0, cut), VERSES.slice(cut)].map((part) => JSON.parse(JSON.stringify(tallyMetre(part))))
  expect(parts.reduce(addTally, tallyMetre())).toEqual(tallyMetre(VERSES))
})

it('merges rhymes into a rimario', () => {
  const tally = (...ends: string[][]) => ends.map(([key, word]) => ({ key, word, count: 1 }))
  const rows = [...tally(['ura', 'dura'], ['ita', 'vita'], ['', '']), ...tally(['ura', 'paura'], ['ura', 'paura'])]
  expect(rimario(rows)).toEqual([
    { key: 'ita', count: 1, words: [{ word: 'vita', count: 1 }] },
    {
      key: 'ura',
      count: 3,
      words: [
        { word: 'paura', count: 2 },
        { word: 'dura', count: 1 },
      ],
    },
  ])
})

it('orders syllables by count and then by code point, and takes centiles by rank', () => {
  const table = frequencyTable(Object.entries({ to: 1, la: 5, di: 2, be: 1, ca: 1 }))
  expect(table.map(({ syllable }) => syllable)).toEqual(['la', 'di', 'be', 'ca', 'to'])
  const { total, median, centiles } = orderStatistics(table)
  expect([total, median?.syllable, centiles.length]).toEqual([10, 'be', 101])
  expect([0, 25, 100].map((centile) => centiles[centile].syllable)).toEqual(['la', 'di', 'to'])
  expect(orderStatistics([])).toMatchObject({ total: 0, median: null, centiles: [] })
})
