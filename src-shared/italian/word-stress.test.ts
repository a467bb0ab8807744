import { expect, it } from 'vitest'
import { shippedModels } from '../verse/model/models.ts'
import { spell } from './spelling.ts'
import { adverbStress, stressesOf } from './word-stress.ts'

const { lexicon } = shippedModels()
const shown = (word, at) => word.slice(0, at) + word[at].toUpperCase() + word.slice(at + 1)
const stressed = (word) => stressesOf(spell(word.toLowerCase()), lexicon).map(({ at }) => shown(word.toLowerCase(), at))

it.each([
  ['a listed word', 'tAvola amOre spIrito farmacIa'],
  ['a truncated word', 'cammIn ancOr pArlan andAron'],
  ['an elided word', "quAnt' secOnd' dIss'"],
  ['an old verb', 'avEa sarIa dicEano sentIa trovAi'],
  ['a verb with its pronouns', 'dIssemi dicEndoglielo mostrOmmi cIgnesi'],
  ['a word with a prefix', 'spaUra disvIncolano rimEnano'],
  ['an early spelling', 'grAtia sapiEntia hauEa philOsopho'],
  ['a name', 'sEneca calliOpe euridIce'],
  ['a rare word cut short', 'ramicEl cavAlcan'],
  ['a verb with old or several pronouns', 'pArlame piAcciave dArtisi portAtemi gIrmen fErmati'],
  ['a word with its consonants doubled or not', 'essErcito sollEccito Obligo'],
  ['a plural verb cut short, before the noun that is spelt alike', 'Alzan Apron bAtton piAcquen'],
  ['a plural verb that no list has', 'fUsseno potEsseno vorrEbeno avEssemo cangiAvano'],
  ['an old verb with a pronoun', 'mOstresi rallEgresi confOrtote fArmisi'],
  ['an elided word that ends in a letter with no sound', "dUnqu' quantUnqu' vEggi'"],
  ['a verb in -isco', 'adempIsci'],
  ['a typed accent', "perchE' virtU'"],
])('stresses %s', (_, words) => {
  expect(words.split(' ').map((word) => stressed(word)[0])).toEqual(words.split(' '))
})

it('offers the stresses that poets move, and the accent that printers omit', () => {
  expect(stressed('umile')).toEqual(['Umile', 'umIle'])
  expect(stressed('oceano').sort()).toEqual(['ocEano', 'oceAno'])
  expect(stressed('mostrati')).toEqual(['mostrAti', 'mOstrati'])
  expect(stressed('cosi')).toContain('cosI')
})

it('finds the first stress of an adverb in -mente', () => {
  expect(shown('orribilmente', adverbStress('orribilmente', lexicon))).toBe('orrIbilmente')
  expect(adverbStress('clemente', lexicon)).toBe(-1)
})
