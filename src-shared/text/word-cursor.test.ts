import fc from 'fast-check'
import { expect, it } from 'vitest'
import { classOf, foldOf, isLetterClass } from './characters.ts'
import { AFTER_FOREIGN, LONGEST_WORD, WordCursor } from './word-cursor.ts'

function tokensOf(text: string, aloud = false) {
  const cursor = new WordCursor({ aloud })
  const tokens = []
  for (cursor.open(text, 0, text.length); aloud ? cursor.nextLatin() : cursor.next();) {
    const { printedStart, start, end, gap, key } = cursor
    tokens.push({ printedStart, start, end, gap, key: [...key.subarray(0, end - start)] })
  }
  return tokens
}
const wordsOf = (text: string, aloud = false) =>
  tokensOf(text, aloud).map(({ printedStart, end }) => text.slice(printedStart, end))

it.each([
  ["l'amico", ["l'", 'amico']],
  ['pietra e ’l po’', ['pietra', 'e', '’l', 'po’']],
  ['che’l sol', ['che', '’l', 'sol']],
  ["perche' E' cosi'", ["perche'", "E'", "cosi'"]],
  ["disse 'amore' e tacque", ['disse', 'amore', 'e', 'tacque']],
  ['la ‘M’ e', ['la', 'M', 'e']],
  ['‘e L’ erba’', ['e', 'L’', 'erba']],
  ['‘vieni\ntuo’ ‘coi\npensier’ lieti', ['vieni', 'tuo’', 'coi', 'pensier’', 'lieti']],
  ['Heine’s', ['Heine’s']],
  ['ve[n]to (e) [p]oi', ['ve[n]to', 'e', 'p]oi']],
  ['cet(e)ra ve‹n›to monte(se vuoi)e uno{{R}}', ['cet(e)ra', 've‹n›to', 'monte', 'se', 'vuoi', 'e', 'uno', 'R']],
  ['l›altro', ['l›', 'altro']],
  ['ca\u00adsa ca\u200bsa', ['ca\u00adsa', 'ca\u200bsa']],
  ['ca-\r\n sa ca¬\nsa', ['ca-\r\n sa', 'ca¬\nsa']],
  ['anglo-sassone e nord-\nEuropa', ['anglo', 'sassone', 'e', 'nord', 'Europa']],
  ['piu\u0300 12 amor3 вiн', ['piu\u0300', 'amor', 'вiн']],
])('finds the words of %j', (text, words) => {
  expect(wordsOf(text)).toEqual(words)
  expect(wordsOf(text, true)).toEqual(words)
})

it('reads aloud no word of another alphabet, and as one the words that a dot binds', () => {
  expect(wordsOf('che·lla κόσμος ama')).toEqual(['che', 'lla', 'κόσμος', 'ama'])
  expect(wordsOf('che·lla κόσμος ama', true)).toEqual(['che·lla', 'ama'])
  expect(tokensOf('che·lla κόσμος ama', true).map(({ gap }) => gap & AFTER_FOREIGN)).toEqual([0, AFTER_FOREIGN])
})

it('cuts an endless word', () => {
  expect(wordsOf('a'.repeat(100_000))).toEqual(Array(400).fill('a'.repeat(LONGEST_WORD)))
})

const awkward = fc.constantFrom(
  ..."aeIlnqsÈﬁſ\u0300'’` \n\r-¬\u00ad\u200b[]()›<.,1я𐐀😀\ud83d",
  'a'.repeat(LONGEST_WORD - 1),
  '['.repeat(300),
)
const texts = fc.oneof(fc.string({ unit: awkward, maxLength: 60, size: 'max' }), fc.string({ unit: 'binary' }))

it('cuts any text into folded words and letterless gaps, which rejoin to it', () => {
  const check = (text: string) => {
    let [done, rejoined] = [0, '']
    for (const { printedStart, start, end, key } of tokensOf(text)) {
      const [gap, word] = [text.slice(done, printedStart), text.slice(printedStart, end)]
      if (/[^\P{L}ªºʼ]/u.test(gap) || !/\p{L}/u.test(word) || end - start > LONGEST_WORD + 1) return false
      const folded = (at: number) => foldOf[text.charCodeAt(start + at)] || text.charCodeAt(start + at)
      if (key.some((code, at) => code !== folded(at) && text[start + at] !== '›')) return false
      rejoined += gap + word
      done = end
    }
    return rejoined + text.slice(done) === text && !/[^\P{L}ªºʼ]/u.test(text.slice(done))
  }
  fc.assert(fc.property(texts, check), { seed: 1265, numRuns: 5000 })
})

it('finds the same words in a line when it reads aloud', () => {
  const check = (text: string) => {
    const line = text.replace(/[·\n\r\f\v\u0085\u2028\u2029]/g, ' ')
    const isLatin = (word: string) => word.split('').some((unit) => isLetterClass(classOf[unit.charCodeAt(0)]))
    expect(wordsOf(line, true)).toEqual(wordsOf(line).filter(isLatin))
  }
  fc.assert(fc.property(texts, check), { seed: 1265, numRuns: 1000 })
})
