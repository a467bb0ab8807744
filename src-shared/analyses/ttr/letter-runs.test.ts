import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { CAPACITY } from '../../text/pieces/piece-table.ts'
import { LetterRunCounter } from './letter-runs.ts'
import { addEntries, appendWord, countOf, emptyTally, totalOf } from './tally.ts'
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

it('loses nothing when its table of pieces is full', () => {
  const word = (n: number) => String.fromCharCode(0x4e00 + (n % 1000), 0x4e00 + Math.floor(n / 1000))
  const tally = fast([Array.from({ length: CAPACITY }, (_, n) => `${word(n)} la`).join(' ')])
  expect([tally.size, totalOf(tally), countOf(tally, 'la')]).toEqual([CAPACITY + 1, 2 * CAPACITY, CAPACITY])
})

it('keeps apart the counters that take turns', () => {
  const counters = [new LetterRunCounter(), new LetterRunCounter()]
  for (const [turn, text] of ['la la', 'la re', 'la'].entries()) counters[turn % 2].add(new TextEncoder().encode(text))
  expect(counters.map((counter) => countOf(counter.tokens(), 'la'))).toEqual([3, 1])
})

it('counts the same without WebAssembly', async () => {
  vi.resetModules()
  const create = vi.spyOn((await import('../../text/pieces/piece-table.ts')).PieceTable, 'create').mockReturnValue(null)
  const counter = new (await import('./letter-runs.ts')).LetterRunCounter()
  const text = 'È l’amore, è amore. '.repeat(2000)
  counter.add(new TextEncoder().encode(text))
  expectPlainCounts([text], counter.tokens())
  expect(create).toHaveBeenCalledOnce()
})

it('refuses a count that it cannot hold', () => {
  const list = emptyTally()
  for (let time = 0; time < 2; time++) appendWord(list, 'e', 2 ** 30)
  expect(() => addEntries(emptyTally(), list)).toThrow('occurs over')
})

it('removes a stopword once, whatever its case and composition', () => {
  const row = typeTokenRow('it', fast(['È l’amore, è amore']), ['È', 'e\u0300', "l'"])
  expect(row).toEqual({ language: 'it', total_tokens: 3, unique_tokens: 2, ttr: 2 / 3 })
})
