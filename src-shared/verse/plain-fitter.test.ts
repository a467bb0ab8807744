import { expect, it } from 'vitest'
import { shippedModels } from './model/models.ts'
import { PlainFitter } from './plain-fitter.ts'
import { Rulings } from './rulings.ts'
import { VerseReader } from './verse-reader.ts'

it('takes verses that come with no stanzas as one stanza', () => {
  const reader = new VerseReader(shippedModels(), new Rulings([]))
  const texts = [
    'Risplende tra le nuvole',
    'e dorme sotto gli alberi',
    'la luna sopra gli argini',
    'e splende nella gloria',
    'il gregge lungo i pascoli',
  ]
  const verses = texts.map((text) => reader.read(text))
  const lastWords = (opensStanza) =>
    new PlainFitter().fit(verses, opensStanza, false).map(({ path }) => path.variants[path.last].syllables)
  expect(lastWords([])).toEqual([3, 3, 3, 3, 3])
  expect(lastWords([])).toEqual(lastWords([true, false, false, false, false]))
})
