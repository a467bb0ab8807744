import fc from 'fast-check'
import { expect, it } from 'vitest'
import { collocatesOf } from './collocates.ts'
import { compare, keywordsOf, overlapOf, setApart } from './compare.ts'
import { logLikelihood } from './log-likelihood.ts'
import { findCounted, searcher } from './search.ts'
import { labelledGroups, spreadOf, spreadWords } from './spread.ts'
import { cantos, queryFor, sampleFrom, textOf } from './testing.ts'
import { wordList } from './word-list.ts'

const SEEDED = { seed: 1, numRuns: 25 }
const times = (items: string[], item: string) => items.filter((other) => other === item).length

it('counts n-grams and their dispersion, and finds each as often as it was counted', () => {
  fc.assert(
    fc.property(cantos, fc.integer({ min: 1, max: 3 }), (parts, size) => {
      const grams = parts.map((words) =>
        words
          .slice(size - 1)
          .map((_, at) => words.slice(at, at + size).join(' '))
          .filter((gram) => !/^a|a$/.test(gram)),
      )
      const sample = sampleFrom({ work: textOf(parts) }, ['a'])
      const rows = wordList(sample, { size, minCount: 1 })
      expect(new Set(rows.map(({ word }) => word))).toEqual(new Set(grams.flat()))
      for (const { word, count, sections, dp } of rows.slice(0, 20)) {
        const gaps = grams.map((own, at) => Math.abs(times(own, word) / count - parts[at].length / parts.flat().length))
        expect([count, sections]).toEqual([times(grams.flat(), word), grams.filter((own) => own.includes(word)).length])
        expect(dp).toEqual(parts.length > 1 ? expect.closeTo(gaps.reduce((a, b) => a + b) / 2, 10) : null)
        expect(findCounted(sample, word)).toHaveLength(count)
      }
    }),
    SEEDED,
  )
})

it('runs an n-gram over the end of a verse, but not of a paragraph', () => {
  const rows = wordList(sampleFrom({ work: 'a\nb\n¶c d\n¶e' }), { size: 2, minCount: 1 })
  expect(rows.map(({ word }) => word)).toEqual(['a b', 'c d'])
})

it('gives the G² of SciPy’s chi2_contingency', () => {
  expect(logLikelihood(78, 34140, 33, 67463)).toBeCloseTo(62.134259259, 7)
})

it('compares texts from different indexes', () => {
  const comparison = compare(
    sampleFrom({ a: 'e sole sole sole l’amore' }, ['e']),
    sampleFrom({ b: 'luna sole amore luna luna luna' }),
  )
  expect(overlapOf(comparison).map(({ words, count_a, count_b }) => [words, count_a, count_b])).toEqual([
    [2, 4, 2],
    [1, 1, 0],
    [1, 0, 4],
  ])
  expect(keywordsOf(comparison, 4)).toMatchObject([
    { word: 'luna', key_in: 'b', log_ratio: -3 },
    { word: 'sole', key_in: 'a', log_ratio: Math.log2(3), per_10000_a: 5000 },
  ])
})

it('leaves shared texts to the smaller set', () => {
  expect(setApart([1], [1, 2, 3], String)).toEqual([[1], [2, 3]])
  expect(setApart([1, 2, 3], [3], String)).toEqual([[1, 2], [3]])
  expect(setApart([1], [1], String)).toEqual([[1], [1]])
})

it('spreads words over labels as sets do', () => {
  fc.assert(
    fc.property(cantos, (parts) => {
      const sample = sampleFrom(Object.fromEntries(parts.map((words, at) => [`genre ${at}`, words.join(' ')])), ['a'])
      const groups = labelledGroups(sample, 'label')
      const all = [...new Set(parts.flat())]
      const inExactly = (count: number) =>
        all.filter((word) => parts.filter((own) => own.includes(word)).length === count)
      for (const row of spreadOf(sample, groups)) {
        const content = inExactly(row.labels).filter((word) => word !== 'a')
        expect([row.share, row.words_without_stopwords]).toEqual([
          inExactly(row.labels).length / all.length,
          content.length,
        ])
        const listed = spreadWords(sample, groups).filter(({ labels }) => labels === row.labels)
        expect(listed.map(({ word }) => word).sort()).toEqual(content.sort())
      }
    }),
    SEEDED,
  )
})

it('counts each word near a match once', () => {
  fc.assert(
    fc.property(cantos, fc.integer({ min: 1, max: 5 }), (parts, span) => {
      const isMatched = (words: string[], at: number) =>
        words[at] === 'b' || words.slice(at, at + 2).join('') === 'cd' || (words[at - 1] === 'c' && words[at] === 'd')
      const others = parts.flatMap((words) => words.filter((_, at) => !isMatched(words, at)))
      const near = parts.flatMap((words) =>
        words.filter(
          (_, at) =>
            !isMatched(words, at) && words.some((_, node) => isMatched(words, node) && Math.abs(node - at) <= span),
        ),
      )
      const expected = [...new Set(near)]
        .map((word) => ({
          word,
          count: times(near, word),
          expected: (times(others, word) * near.length) / others.length,
        }))
        .filter(({ word, count, expected }) => word !== 'a' && count >= expected)
      const sample = sampleFrom({ work: textOf(parts) }, ['a'])
      const rows = collocatesOf(sample, searcher(queryFor('b | c d'))(sample.passages), { span, minCount: 1 })
      expect(new Set(rows.map(({ word, count, expected }) => ({ word, count, expected })))).toEqual(new Set(expected))
    }),
    { ...SEEDED, numRuns: 60 },
  )
})
