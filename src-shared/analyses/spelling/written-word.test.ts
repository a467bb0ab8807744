import fc from 'fast-check'
import { expect, it } from 'vitest'
import { WordCursor } from '../../text/word-cursor.ts'
import { withApostrophes, wordsOf } from './written-word.ts'

const writtenIn = (text: string) => wordsOf(text, { start: 0, end: text.length })

it.each([
  ['c1elo 1’amore 1321 www.example.org', "c1elo 1' amore"],
  ['‘t Hoen, l´acqua', "'t hoen l' acqua"],
  ['п’ять don’t', "п'ять don't"],
  ['Emilia-\nRomagna ca\u200bsa', 'emilia romagna casa'],
])('reads %j', (text, forms) => {
  expect(writtenIn(text).map((word) => withApostrophes(word, word.form))).toEqual(forms.split(' '))
})

it('checks the words that the tokeniser finds, without the apostrophes at their ends', () => {
  const texts = fc.string({ unit: fc.constantFrom(..."aAeèlnsя’‘' -\n[(),·\u0301"), maxLength: 40, size: 'max' })
  const check = (text: string) => {
    const [cursor, spans] = [new WordCursor(), [] as number[][]]
    for (cursor.open(text, 0, text.length); cursor.next();)
      spans.push([cursor.start, cursor.end - Number(/['’‘]/.test(text[cursor.end - 1]))])
    expect(writtenIn(text).map(({ start, end }) => [start, end])).toEqual(spans)
  }
  fc.assert(fc.property(texts, check), { seed: 1, numRuns: 500 })
})
