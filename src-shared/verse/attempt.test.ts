import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { syllabifierFor } from '../syllables/syllabifier-cache.ts'
import { compareAttempt, type Attempt } from './attempt.ts'
import { mainStresses } from './main-stresses.ts'
import { pastedUnit } from './pasted-text.ts'

const syllabifier = syllabifierFor([])
const text = readFileSync(new URL("../../resources/sample/Giacomo Leopardi - L'infinito (1819).txt", import.meta.url), 'utf8')
const unit = pastedUnit({ text }, syllabifier)
const verses = syllabifier.scan(text, unit)

function compared(number: number, attempt: Attempt) {
  const verse = verses[number - 1]
  return compareAttempt(verse, syllabifier.explain(text, unit, number)!, mainStresses(verse, new Map()), attempt)
}

it('finds no fault in the scanner’s own reading, in its rival, or in one without the secondary stresses', () => {
  for (const verse of verses)
    for (const reading of [verse, verse.alternative ?? verse, { ...verse, stresses: mainStresses(verse, new Map()) }])
      expect(compared(verse.line, reading)?.differences, verse.text).toEqual([])
})

it.each([
  [4, 'Ma|se|den|do|e|mi|ran|do, in|ter|mi|na|ti', [3, 7, 11], ['join synalepha']],
  [6, 'si|len|zi, e|pro|fon|dis|si|ma|quie|te', [2, 6, 9], ['split dieresis']],
  [8, 'il|cor|non|si|spau|ra. E|co|me il|ven|to', [2, 5, 7, 9], ['split hiatus before the stress']],
  [12, 'e|le|mor|te|sta|gi|o|ni, e|la|pre|sen|te', [3, 7, 11], ['join diphthong']],
  [
    12,
    'e le|mo|rte|sta|gio|ni, e|la|pre|sen|te',
    [2, 5, 9],
    ['split end of a word', 'move group that cannot open a word'],
  ],
  [12, 'e|le|mor|te|s|ta|gio|ni, e|la|pre|sen|te', [3, 7, 11], ['noVowel']],
  [12, 'e|le|mor|te|sta|gio|ni, e|la|pre|sen|te', [2, 3, 5], ['ictus', 'lastStress', 'weakWord', 'noWordStress']],
])('explains verse %i as %s', (number, divided, stresses, reasons) => {
  const { differences } = compared(number, { syllables: divided.split('|'), stresses })!
  expect(differences.map(({ kind, rule }) => [kind, rule].join(' ').trim())).toEqual(reasons)
})

it('compares nothing when the letters have changed', () => {
  expect(compared(1, { syllables: ['Sem', 'pre'], stresses: [] })).toBeNull()
})
