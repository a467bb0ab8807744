import { expect, it } from 'vitest'
import type { Correction } from './correction.ts'
import { formatCorrections, parseCorrections } from './corrections-file.ts'

const CORRECTIONS: Correction[] = [
  { scope: 'verse', words: 'chè la diritta via era smarrita', at: 19, action: 'join' },
  { scope: 'word', words: 'perchè', at: 5, action: 'stress' },
]
const file = (corrections: unknown, version = 1) =>
  JSON.stringify({ format: 'terzina-corrections', version, corrections })

it.each([[CORRECTIONS], [[]]])('reads what it writes, also as Windows saves it', (corrections) => {
  const text = formatCorrections(corrections)
  expect(parseCorrections(text, 'a.json')).toEqual(corrections)
  expect(parseCorrections(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'a.json')).toEqual(corrections)
})

it('reads accents that a system has decomposed', () => {
  expect(parseCorrections(formatCorrections(CORRECTIONS).normalize('NFD'), 'a.json')).toEqual(CORRECTIONS)
})

it('takes words as an edition prints them', () => {
  const [{ words }] = parseCorrections(file([{ ...CORRECTIONS[1], words: 'perché jeri vïola' }]), 'a.json')
  expect(words).toBe('perchè ieri viola')
})

it.each([
  ['', /^a\.json: it is not a file of Terzina's corrections/],
  ['[]', /^a\.json: it is not a file of Terzina's corrections/],
  [file([], 2), /^a\.json: .*version 2.*newer Terzina/],
  ['{"format": "terzina-corrections", "version": 2}', /newer Terzina/],
  [file([CORRECTIONS[0], { ...CORRECTIONS[1], action: 'drop' }]), /^a\.json: correction 2, "action"/],
  [file([{ ...CORRECTIONS[1], at: 0 }]), /correction 1, "at": expected the place of a vowel/],
  [file([{ ...CORRECTIONS[1], at: 40 }]), /correction 1, "at"/],
  [file([{ ...CORRECTIONS[1], words: 'Perchè' }]), /correction 1, "words": expected lower case/],
  [file([{ ...CORRECTIONS[1], words: 'perchè,' }]), /correction 1, "words": expected words/],
])('refuses %s', (text, message) => expect(() => parseCorrections(text, 'a.json')).toThrow(message))
