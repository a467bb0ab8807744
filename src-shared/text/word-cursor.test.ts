import fc from 'fast-check'
import { expect, it } from 'vitest'
import { classOf, foldOf, isLetterClass } from './characters.ts'
import { LONGEST_WORD, WordCursor } from './word-cursor.ts'

function spansOf(text: string) {
  const cursor = new WordCursor()
  const spans = []
  for (cursor.open(text, 0, text.length); cursor.next();) {
    spans.push({ start: cursor.start, end: cursor.end, key: [...cursor.key.subarray(0, cursor.end - cursor.start)] })
  }
  return spans
}
const wordsOf = (text: string) => spansOf(text).map(({ start, end }) => text.slice(start, end))

it.each([
  ["l'amico", ["l'", 'amico']],
  ['pietra e ’l po’', ['pietra', 'e', 'l', 'po’']],
  ['che’l sol', ['che', 'l', 'sol']],
  ["perche' E' cosi'", ["perche'", "E'", "cosi'"]],
  ["disse 'amore' e tacque", ['disse', 'amore', 'e', 'tacque']],
  ['ve[n]to (e) [p]oi', ['ve[n]to', 'e', 'p]oi']],
  ['ca\u00adsa ca\u200bsa', ['ca\u00adsa', 'ca\u200bsa']],
  ['ca-\r\n sa ca¬\nsa', ['ca-\r\n sa', 'ca¬\nsa']],
  ['anglo-sassone e nord-\nEuropa', ['anglo', 'sassone', 'e', 'nord', 'Europa']],
  ['piu\u0300 12 κόσμος', ['piu\u0300']],
])('finds the words of %j', (text, words) => expect(wordsOf(text)).toEqual(words))

it('cuts an endless word', () => {
  expect(wordsOf('a'.repeat(100_000))).toEqual(Array(400).fill('a'.repeat(LONGEST_WORD)))
})

const awkward = fc.constantFrom(
  ..."aeIlnqÈﬁſ\u0300'’` \n\r-¬\u00ad\u200b[]<.,1я\ud83d",
  'a'.repeat(LONGEST_WORD - 1),
  '['.repeat(300),
)

it('puts every letter of any text in exactly one word, folded', () => {
  const texts = fc.oneof(fc.string({ unit: awkward, maxLength: 60, size: 'max' }), fc.string({ unit: 'binary' }))
  const check = (text: string) => {
    let done = 0
    for (const { start, end, key } of [...spansOf(text), { start: text.length, end: text.length + 1, key: null }]) {
      if (start < done || end <= start || end - start > LONGEST_WORD + 1) return false
      for (; done < start; done++) if (isLetterClass(classOf[text.charCodeAt(done)])) return false
      if (key?.some((code, at) => code !== foldOf[text.charCodeAt(start + at)])) return false
      done = end
    }
    return true
  }
  fc.assert(fc.property(texts, check), { seed: 1265, numRuns: 5000 })
})
