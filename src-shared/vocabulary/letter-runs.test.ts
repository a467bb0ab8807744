import fc from 'fast-check'
import { expect, it } from 'vitest'
import { LetterRunCounter } from './letter-runs.ts'
import { addEntries, countOf, totalOf } from './tally.ts'
import { typeTokenRow } from './type-token.ts'

function plain(texts: string[]) {
  const counts = new Map<string, number>()
  for (const [run] of texts
    .join(' ')
    .normalize()
    .matchAll(/\p{L}+/gu)) {
    counts.set(run.toLowerCase(), (counts.get(run.toLowerCase()) ?? 0) + 1)
  }
  return counts
}

function fast(texts: string[]) {
  const counter = new LetterRunCounter()
  for (const text of texts) counter.add(new TextEncoder().encode(text))
  return counter.tokens()
}

function expectPlainCounts(texts: string[], tally = fast(texts)) {
  const counts = plain(texts)
  expect([...counts].filter(([token, count]) => countOf(tally, token) !== count)).toEqual([])
  expect([tally.size, totalOf(tally)]).toEqual([counts.size, [...counts.values()].reduce((a, b) => a + b, 0)])
}

it('counts what a regular expression does', () => {
  const unit = fc.oneof(
    fc.constantFrom(..."aAzZ@[`{ \n\0'’ʼèÈ×ΣİїҐ\u0300\u0306\ufeff\u00a0𐐀ﬁ1и"),
    fc.string({ unit: 'binary', maxLength: 1 }),
  )
  fc.assert(
    fc.property(fc.array(fc.string({ unit, maxLength: 40, size: 'max' })), (texts) => {
      expectPlainCounts(texts)
    }),
    { seed: 1, numRuns: 200 },
  )
})

it('reads every character as a regular expression does, alone and after a letter', () => {
  const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code).toWellFormed())
  expectPlainCounts([characters.map((character) => `${character} e${character} 가${character}`).join(' ')])
}, 30_000)

it('keeps its counts as its table grows, and in a word of any length', () => {
  const words = Array.from(
    { length: 40_000 },
    (_, n) => `same${[...String(n)].map((digit) => 'abcdefghiè'[+digit]).join('')}`,
  )
  const texts = [words.join(' '), 'x'.repeat(400_000), words.join('\n')]
  expectPlainCounts(texts)
  expectPlainCounts(texts, addEntries(fast(texts.slice(0, 1)), fast(texts.slice(1))))
})

it('removes a stopword once, whatever its case and composition', () => {
  const row = typeTokenRow('it', fast(['È l’amore, è amore']), ['È', 'e\u0300', "l'"])
  expect(row).toEqual({ language: 'it', total_tokens: 3, unique_tokens: 2, ttr: 2 / 3 })
})
