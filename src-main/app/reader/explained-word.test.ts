import { expect, it } from 'vitest'
import type { Correction } from '../../../src-shared/verse/correction.ts'
import { explainedWord } from './explained-word.ts'

const at = (text: string, offset: number, corrections: Correction[] = []) =>
  explainedWord({ text, line: { start: 0, end: text.length }, offset }, corrections)

it.each([
  ['Paura', 'Pa-u-ra', 2, ['hiatus before the stress', 'single consonant']],
  ['tavola', 'ta-vo-la', 1, ['single consonant', 'single consonant']],
  ['città', 'cit-tà', 2, ['double consonant']],
  ['questo', 'que-sto', 1, ['impure s']],
  ['dell’uomo', 'del-l’uo-mo', 2, ['elision', 'single consonant']],
  ['l’ombra', 'l’om-bra', 1, ['group that cannot open a word']],
  ['re', 're', null, []],
  ['pst', '', null, []],
])('explains %s', (word, syllables, stress, rules) => {
  for (const offset of [4, 4 + word.length]) {
    const explained = at(`Ah, ${word}, disse`, offset)!
    expect(explained).toMatchObject({ start: 4, text: word, stress })
    expect(explained.syllables.join('-')).toBe(syllables)
    expect(explained.boundaries.map(({ rule }) => rule)).toEqual(rules)
  }
})

it('finds no word between two', () => {
  expect(at('sì … no', 3)).toBeNull()
})

it('follows a correction of the word', () => {
  const { syllables, boundaries } = at('piano', 0, [{ scope: 'word', words: 'piano', at: 2, action: 'split' }])!
  expect(syllables).toEqual(['pi', 'a', 'no'])
  expect(boundaries[0].rule).toBe('corrected')
})
