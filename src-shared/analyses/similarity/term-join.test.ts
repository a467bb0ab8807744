import fc from 'fast-check'
import { expect, it } from 'vitest'
import { eachPairOnce, findPairs } from './all-pairs.ts'
import { buildIndex } from './pair-index.ts'
import { dealPostings, JOINS, postingsOf, scoreTerms } from './term-join.ts'
import { fitTfidf } from './tfidf.ts'

const word = fc.constantFrom(...'selva oscura via vita morte paura colle valle sole stelle amore cor'.split(' '))
const texts = fc.array(
  fc.array(word, { maxLength: 8 }).map((words) => words.join(' ')),
  { minLength: 2, maxLength: 30, size: 'max' },
)

it.each(JOINS)('%s finds the same pairs as the index, to the bit', (join) => {
  const choices = [
    fc.constantFrom(0.05, 0.4, 0.8, 1),
    fc.constantFrom(null, 1, 2),
    fc.integer({ min: 1, max: 5 }),
  ] as const
  const property = fc.property(texts, ...choices, (passages, threshold, border, shares) => {
    const { vectors } = fitTfidf(passages)
    const [search, rows] = [
      { vectors, threshold, join, border },
      { from: 0, to: passages.length },
    ]
    const found = dealPostings([postingsOf(search, rows)], shares).map((share) => scoreTerms(search, [share]))
    const { a, b, cosines } = findPairs(
      { index: buildIndex(vectors, threshold), border, top: null, bothWays: false },
      rows,
    )
    expect(eachPairOnce(found)).toEqual({ a, b, cosines })
    if (join === 'once') expect(found.flatMap((pairs) => [...pairs.a])).toHaveLength(a.length)
  })
  fc.assert(property, { seed: 8, numRuns: 200 })
})
