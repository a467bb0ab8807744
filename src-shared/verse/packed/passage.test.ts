import fc from 'fast-check'
import { expect, it } from 'vitest'
import { SyllableChain } from '../../syllables/chain.ts'
import { departuresOf } from '../departures.ts'
import { chainPath, figuresOf, syllablesAt } from '../describe.ts'
import { Fitter } from '../metre/fit.ts'
import { shippedModels } from '../model/models.ts'
import { closingFeatures, CLOSINGS } from '../model/vowel-features.ts'
import { PlainFitter } from '../plain-fitter.ts'
import { Rulings } from '../rulings.ts'
import { plainFigures, plainSyllables } from '../testing/plain-reading.ts'
import { VerseReader } from '../verse-reader.ts'
import { PassageReader } from './passage-reader.ts'

const WORDS =
  `e a è la che mio avea selva oscura amore aere paura umile grazia vïola ’l l’ già poi in alto io ancora trovai
  dolcemente perche' ahi fiore Oh! «eterno», ch’ ’nferno tavola 12 λόγος œuvre città ho cet(e)ra`.split(/\s+/)
const line = fc.array(fc.constantFrom(...WORDS), { maxLength: 9 }).map((words) => words.join(' '))
const poem = fc.array(line, { minLength: 1, maxLength: 6 })
const RULINGS = [
  { scope: 'word', words: 'paura', at: 2, action: 'join' },
  { scope: 'word', words: 'selva oscura', at: 6, action: 'split' },
]

it.each([[[]], [RULINGS]])('reads in numbers what is read in objects, with the corrections %j', (corrections) => {
  const rulings = new Rulings(corrections)
  const [reader, plainReader] = [new PassageReader(shippedModels(), rulings), new VerseReader(shippedModels(), rulings)]
  const { passage } = reader
  const [fitter, plainFitter, chain] = [new Fitter(passage), new PlainFitter(), new SyllableChain()]
  const property = fc.property(poem, (texts) => {
    reader.clear()
    const fits = fitter.fit(
      texts.map((text) => reader.read(text)),
      [],
      true,
    )
    const plain = plainFitter.fit(
      texts.map((text) => plainReader.read(text)),
      [],
      true,
    )
    for (const [index, { verse, path }] of fits.entries()) {
      chainPath(passage, verse, path, chain)
      expect(path.cost).toBeCloseTo(plain[index].path.cost, 6)
      expect(syllablesAt(verse.text, chain)).toEqual(plainSyllables(plain[index].verse, plain[index].path))
      expect(figuresOf(passage, verse, path)).toEqual(plainFigures(plain[index].verse, plain[index].path))
      const paid = departuresOf(passage, fits[index], fitter.habits).reduce((sum, { cost }) => sum + cost, 0)
      // A line that is too long to search is given no cost.
      if (path.cost > 0) expect(paid).toBeCloseTo(path.cost, 1)
    }
  })
  fc.assert(property, { seed: 1321, numRuns: 150 })
})

it('gives an ending the odds of its features', () => {
  const { tokens } = new VerseReader(shippedModels(), new Rulings([])).read(WORDS.join(' '))
  for (const { word } of tokens.filter((token) => token.word.closing)) {
    const odds = shippedModels().vowels.odds(closingFeatures(word.spelling, CLOSINGS[word.closing.kind]))
    expect(word.closing.odds).toEqual(odds.map((value) => expect.closeTo(value, 9)))
  }
})

it('reads alike after its table of words has filled and started afresh', () => {
  const reader = new PassageReader(shippedModels(), new Rulings([]), 8)
  const fitter = new Fitter(reader.passage)
  const read = (text) => {
    reader.clear()
    const { verse, path } = reader.passage.unpack(fitter.fit([reader.read(text)], [], false)[0])
    return plainSyllables(verse, path).join('|')
  }
  const first = read('mi ritrovai per una selva oscura')
  read('ché la diritta via era smarrita')
  expect(read('mi ritrovai per una selva oscura')).toBe(first)
  expect(reader.passage.table.size).toBe(6)
})
