import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { passageTable } from '../../../build/passages.ts'
import { needSharedData } from '../../../build/shared-data.ts'
import { eachPairOnce, estimatePairs, findPairs, spansOf } from './all-pairs.ts'
import { bandOf, buildIndex } from './pair-index.ts'
import { plantCopies } from './plant.ts'
import reference from './scikit-learn.json' with { type: 'json' }
import { fitTfidf } from './tfidf.ts'
import { dotWithDense, roundCosine } from './vectors.ts'

/** TF-IDF as a textbook has it, and then every pair. */
function plainCosines(texts) {
  const lists = texts.map((text) => text.toLowerCase().match(/[\p{L}\p{N}_]{2,}/gu) ?? [])
  const idf = (word) => 1 + Math.log((1 + texts.length) / (1 + lists.filter((list) => list.includes(word)).length))
  const vectors = lists.map((list) => {
    const weights = new Map()
    for (const word of list) weights.set(word, (weights.get(word) ?? 0) + idf(word))
    return weights
  })
  const dot = (a, b) => [...a].reduce((sum, [word, weight]) => sum + weight * (b.get(word) ?? 0), 0)
  return vectors.map((a) => vectors.map((b) => roundCosine(dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)) || 0)))
}

function searchFor(texts, threshold, rest = {}) {
  return { index: buildIndex(fitTfidf(texts).vectors, threshold), border: null, top: null, bothWays: false, ...rest }
}

const listed = ({ a, b, cosines }) => [...a].map((row, at) => [row, b[at], cosines[at]])

// The least of three draws makes some words common and most rare, as in a text.
const word = fc.array(fc.nat(80), { minLength: 3, maxLength: 3 }).map((draws) => `w${Math.min(...draws)}`)
const corpus = fc.array(
  fc.array(word, { maxLength: 25, size: 'max' }).map((words) => words.join(' ')),
  { maxLength: 30, size: 'max' },
)

describe('the weights', () => {
  it.each(reference.weights)('are scikit-learn’s, with n-grams $ngrams', ({ ngrams, terms, cosines }) => {
    const { vectors, transform } = fitTfidf(reference.texts, ngrams)
    expect(vectors.dimensions).toBe(terms)
    expect(
      reference.texts.flatMap((text) => reference.texts.map((_, row) => dotWithDense(vectors, row, transform(text)))),
    ).toEqual(cosines.map((cosine) => expect.closeTo(cosine, 10)))
  })

  it('take an accent the same whether or not it is composed', () => {
    const found = findPairs(searchFor(['perché città', 'perché città'.normalize('NFD')], 1), { from: 0, to: 2 })
    expect(listed(found)).toEqual([[0, 1, 1]])
  })

  it('leave out the words of another text that no passage has', () => {
    const { transform } = fitTfidf(['selva oscura', 'selva aspra'])
    expect(transform('selva ignota')).toEqual(transform('selva'))
  })
})

describe('the search', () => {
  it('finds what brute force finds, within a set or between two, all or the best, however it is cut', () => {
    const options = fc.record({
      threshold: fc.integer({ min: 1, max: 100 }).map((hundredths) => hundredths / 100),
      border: fc.option(fc.nat(30), { freq: 2 }),
      top: fc.option(fc.integer({ min: 1, max: 3 }), { freq: 2 }),
      bothWays: fc.boolean(),
      cut: fc.nat(30),
    })
    const agrees = fc.property(corpus, options, (some, { threshold, top, bothWays, ...drawn }) => {
      const texts = [...some, ...some.slice(0, 3)]
      const border = drawn.border === null ? null : Math.min(drawn.border, texts.length)
      const expected = plainCosines(texts).flatMap((cosines, a) =>
        cosines
          .map((cosine, b) => [a, b, cosine])
          .filter(([, b, cosine]) => cosine >= threshold && (bothWays || top ? a !== b : a < b))
          .filter(([, b]) => border === null || a < border !== b < border)
          .sort((left, right) => right[2] - left[2])
          .slice(0, top ?? Infinity)
          .sort((left, right) => left[1] - right[1]),
      )
      const search = searchFor(texts, threshold, { border, top, bothWays })
      const cut = Math.min(drawn.cut, texts.length)
      const pieces = [findPairs(search, { from: 0, to: cut }), findPairs(search, { from: cut, to: texts.length })]
      expect(pieces.flatMap(listed)).toEqual(expected.map(([a, b, cosine]) => [a, b, expect.closeTo(cosine, 9)]))
      const once = new Set(expected.map(([a, b]) => Math.min(a, b) * 100 + Math.max(a, b)))
      expect(listed(eachPairOnce(pieces)).map(([a, b]) => a * 100 + b)).toEqual([...once].sort((a, b) => a - b))
    })
    fc.assert(agrees, { seed: 1, numRuns: 300 })
  })

  it('keeps a pair whose cosine is exactly the threshold', () => {
    const texts = reference.texts.slice(0, 3)
    const [[a, b, cosine]] = listed(findPairs(searchFor(texts, 0.01), { from: 0, to: 3 }))
    expect(listed(findPairs(searchFor(texts, cosine), { from: 0, to: 3 }))).toContainEqual([a, b, cosine])
  })

  it('has bands that never fall as columns rise', () => {
    const bands = Array.from({ length: 70_000 }, (_, column) => bandOf(column))
    expect(bands).toEqual(bands.toSorted((a, b) => a - b))
    expect(bandOf(2 ** 31 - 1)).toBeLessThan(256)
  })

  it('foresees a flood of pairs, and then takes few rows at a time', () => {
    const search = searchFor(Array(3000).fill('la stessa riga'), 0.9)
    expect(estimatePairs(search)).toBe((3000 * 2999) / 2)
    const spans = spansOf(search, estimatePairs(search))
    expect(spans[0].to).toBeLessThan(50)
    expect([...spans.map(({ from }) => from), 3000]).toEqual([0, ...spans.map(({ to }) => to)])
  })

  it.for([
    [0.15, 27_580, 7182.704],
    [0.5, 3956, 3146.791],
    [0.85, 1289, 1161.883],
  ])('has scikit-learn’s pairs of the two Furiosos at %f', ([threshold, count, sum], test) => {
    needSharedData(test)
    const { texts } = passageTable('furioso-stanzas')
    const { cosines } = findPairs(searchFor(texts, threshold), { from: 0, to: texts.length })
    expect(cosines).toHaveLength(count)
    expect(cosines.reduce((total, cosine) => total + cosine)).toBeCloseTo(sum, 3)
  })
})

it('plants the same copies for the same seed, each without its share of words', () => {
  const texts = Array.from({ length: 20 }, (_, text) => Array.from('abcdefgh', (letter) => letter + text).join(' '))
  const plant = (seed) => plantCopies(texts, { copies: 5, dropped: 0.25, seed })
  const { originals, copies } = plant(1)
  expect(plant(1)).toEqual({ originals, copies })
  expect(plant(2).originals).not.toEqual(originals)
  expect(new Set(originals).size).toBe(5)
  const kept = copies.map((copy, at) => copy.split(' ').filter((one) => texts[originals[at]].split(' ').includes(one)))
  expect(kept.map(({ length }) => length)).toEqual([6, 6, 6, 6, 6])
})
