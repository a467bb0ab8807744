import fc from 'fast-check'
import { expect, it } from 'vitest'
import { wordsOf } from '../../text/word-key.ts'
import { Analyser } from './analyser.ts'
import { featuresOf, POS } from './analysis.ts'
import { OLD_ENDINGS, RESPELLINGS } from './old-spellings.ts'
import { shippedTagger, shippedWordList } from './shipped.ts'
import { keyOf } from './word-list.ts'

const tagger = shippedTagger()

it.each([...OLD_ENDINGS, ...RESPELLINGS].map(({ example }) => example))('%s can be %s', (old, modern) => {
  const normals = new Analyser(shippedWordList()).derivationsOf(keyOf(old)).map(({ normal }) => normal)
  expect(normals).toContain(modern)
})

it.each(
  Object.entries({
    aveva: 'havea avea hauea haveva',
    e: 'et ed',
    grazia: 'gratia',
    cuore: 'cor core cuor',
    più: 'piú piu',
    perché: "perchè perch' perche",
    uomo: 'huom huomo uom omo',
    virtù: 'virtú virtute vertù',
    cantarono: 'cantaro cantâr cantàr',
    intelletto: "'ntelletto",
    poesia: 'poësia poesia',
    moti: 'moti',
    morrò: 'morrò',
    nemici: 'nimici',
    edificio: 'edifizio',
    sedeva: 'sedea',
  }),
)('%s is the normal spelling of %s', (normal, forms) => {
  expect(new Set(forms.split(' ').map((form) => tagger.normalOf(form)))).toEqual(new Set([normal]))
})

it.each([
  ['Il contadino apre la porta della stalla.', 'porta', 'porta NOUN'],
  ['Il contadino mi porta un cesto.', 'porta', 'portare VERB'],
  ['Splende il sol sui monti.', 'sol', 'sole NOUN'],
  ['Io la vidi passare.', 'la', 'la PRON'],
  ["Nella torre c'era una campana.", "c'", 'ci PRON'],
  ['Il re gli diede un cavallo.', 'gli', 'gli PRON'],
  ['Abbiamo perduto la strada.', 'Abbiamo', 'avere AUX'],
  ['Così mi vinse Amor quel giorno.', 'Amor', 'amore NOUN'],
  ['Poi venne Brandalisio a cavallo.', 'Brandalisio', 'Brandalisio PROPN'],
  ['I ragazzi sbrindolavano le tende.', 'sbrindolavano', 'sbrindolare VERB'],
  ['Non conteneva che le lettere.', 'le', 'il DET'],
  ['Guardava con occhi ridenti.', 'ridenti', 'ridente ADJ'],
])('in "%s", %s is %s', (text, word, expected) => {
  const { lemma, pos } = tagger.tagText(text).find((one) => one.word === word)!
  expect(`${lemma} ${pos}`).toBe(expected)
})

it.each([
  ['nelle', 'in ADP, il DET'],
  ['parlommi', 'parlare VERB, mi PRON'],
  ['portarglielo', 'portare VERB, gli PRON, lo PRON'],
  ['dimmi', 'dire VERB, mi PRON'],
  ['meco', 'me PRON, con ADP'],
])('%s holds %s', (word, expected) => {
  const [{ parts }] = tagger.tagText(word)
  expect(parts.map(({ lemma, pos }) => `${lemma} ${pos}`).join(', ')).toBe(expected)
})

it('tells where an analysis comes from, and how the word is inflected', () => {
  const likeliest = (word) => tagger.analysesOf(word)[0]
  expect(['finestre', 'splendea', 'sbrindolavano'].map((word) => likeliest(word).source)).toEqual([
    'modern',
    'old',
    'guessed',
  ])
  expect(featuresOf(likeliest('finestre'))).toEqual({ gender: 'f', number: 'p', person: null, verbForm: null })
  expect(featuresOf(likeliest('splendea'))).toEqual({ gender: null, number: 's', person: 3, verbForm: 'finite' })
})

it('gives each word of any text an analysis', () => {
  const pieces = ["'", '’', ' ', '\n', '.', 'constructor', 'mi', 'll', 'à', 'é', 'u', 'h', 'Z', 'λόγος', 'ß', 'â', 'r']
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30, size: 'max' }), (text) => {
      const tagged = tagger.tagText(text)
      expect(tagged).toHaveLength(wordsOf(text).length)
      for (const { normal, lemma, pos } of tagged) {
        expect([normal, lemma].join(' ')).toMatch(/^[^\s`{]+ [^\s`{]+$/)
        expect(POS).toContain(pos)
      }
    }),
    { seed: 16, numRuns: 500 },
  )
})
