import { expect, it } from 'vitest'
import { inContext, sortByWords, sortingWords } from './concordance.ts'
import { checkSearch } from './search-terms.ts'
import { searcher } from './search.ts'
import { searchable } from './searchable.ts'
import { queryFor, sampleFrom } from './testing.ts'
import { dispersionOf } from './trend.ts'

const sample = sampleFrom({
  verse: '«Amor, ch’a nullo amato amar perdona,\nperché l’amore  è un po’ ’nferno»,\nperchè e\u0300 la città d’Amor.',
  prose: "¶Perche' l'amore, 1321. Amor\n¶perdona il Po",
})

it.each([
  ['amore', {}, 'amore amore'],
  ["L'amore", {}, "l’amore l'amore"],
  ['amor*', {}, 'Amor amore Amor amore Amor'],
  ['am?r', {}, 'Amor amar Amor Amor'],
  ["'n*", {}, '’nferno'],
  ['po’', {}, 'po’'],
  ['è', {}, 'è e\u0300'],
  ['perché', {}, 'perché'],
  ['perché', { ignoreAccents: true }, "perché perchè Perche'"],
  ['perdona perché', {}, 'perdona, / perché'],
  ['amor perdona', {}, ''],
  ['amato * perdona|città', {}, 'amato amar perdona città'],
  ['amor', { rhyme: true }, 'Amor'],
  ['perdona', { rhyme: true }, 'perdona'],
  ['\\bcitt\\w\\b', { regex: true }, 'città'],
  ['citt\\b', { regex: true }, ''],
  ['^perch.', { regex: true }, 'perché perchè Perche'],
  ["l\\'amore è", { regex: true }, 'l’amore è'],
  ['e la cittá', { regex: true, ignoreAccents: true }, 'e\u0300 la città'],
  ['\\d+|»', { regex: true }, '» 1321'],
  ['or', { regex: true, rhyme: true }, 'or'],
  ['x*', { regex: true }, ''],
])('finds %s %j', (text, options, found) => {
  expect(
    searcher(queryFor(text, options))(sample.passages)
      .map((hit) => inContext(hit, 0).match)
      .join(' '),
  ).toBe(found)
})

it('quotes across verses, and within a paragraph', () => {
  expect(searcher(queryFor('perdona'))(sample.passages).map((hit) => inContext(hit, 5))).toEqual([
    { left: 'ch’a nullo amato amar', match: 'perdona', right: ', / perché l’amore è un' },
    { left: '', match: 'perdona', right: 'il Po' },
  ])
})

it('sorts outwards from the match, in the order of each alphabet', () => {
  const lines = sampleFrom({ work: '¶a zelo x б\n¶b èra x я\n¶a era x є\n¶x\n¶a èra x і' })
  const sorted = (order: 'left' | 'right') =>
    sortByWords(searcher(queryFor('x'))(lines.passages), (hit) => sortingWords(hit, order)).map(
      (hit) => inContext(hit, 2)[order],
    )
  expect(sorted('left')).toEqual(['', 'a era', 'a èra', 'b èra', 'a zelo'])
  expect(sorted('right')).toEqual(['', 'б', 'є', 'і', 'я'])
})

it('maps a match back to the printed line', () => {
  const line = 'a\r\n  citta\u0300  amo-\n re'
  const { text, printedAt } = searchable(line, false)
  expect(text).toBe('a città amore')
  expect([line.slice(printedAt(2), printedAt(7)), line.slice(printedAt(8), printedAt(13))]).toEqual([
    'citta\u0300',
    'amo-\n re',
  ])
})

it('places the matches in each work', () => {
  const works = sampleFrom({ one: 'x a\n\nx a', two: 'a' })
  expect(dispersionOf(works.passages, searcher(queryFor('x'))(works.passages), 'work')).toMatchObject([
    { count: 2, per_10000: 5000, places: [0, 0.5] },
    { count: 0, places: [] },
  ])
})

it('says what is wrong with a query', () => {
  expect(() => checkSearch(queryFor('(a', { regex: true }))).toThrow('unterminated group')
  expect(() => checkSearch(queryFor('12,'))).toThrow('holds no word')
})
