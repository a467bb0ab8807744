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
  expect(parseCorrections(text, 'a.json').corrections).toEqual(corrections)
  expect(parseCorrections(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'a.json').corrections).toEqual(corrections)
})

it('reads accents that a system has decomposed', () => {
  expect(parseCorrections(formatCorrections(CORRECTIONS).normalize('NFD'), 'a.json').corrections).toEqual(CORRECTIONS)
})

it('takes words as an edition prints them', () => {
  const [{ words }] = parseCorrections(file([{ ...CORRECTIONS[1], words: 'perché jeri vïola' }]), 'a.json').corrections
  expect(words).toBe('perchè ieri viola')
})

it.each([
  ['', /^a\.json: it is not a file of Terzina's corrections/],
  ['[]', /^a\.json: it is not a file of Terzina's corrections/],
  [file([], 3), /^a\.json: .*version 3.*newer Terzina/],
  ['{"format": "terzina-corrections", "version": 3}', /newer Terzina/],
  [file([CORRECTIONS[0], { ...CORRECTIONS[1], action: 'drop' }]), /^a\.json: correction 2, "action"/],
  [file([{ ...CORRECTIONS[1], at: 0 }]), /correction 1, "at": expected the place of a vowel/],
  [file([{ ...CORRECTIONS[1], at: 40 }]), /correction 1, "at"/],
  [file([{ ...CORRECTIONS[1], words: 'Perchè' }]), /correction 1, "words": expected lower case/],
  [file([{ ...CORRECTIONS[1], words: 'perchè,' }]), /correction 1, "words": expected words/],
])('refuses %s', (text, message) => expect(() => parseCorrections(text, 'a.json')).toThrow(message))

it('is of version 2 only when it has layout rulings', () => {
  const ruling = { file: 'rime/a.txt', action: 'not-text', line: 'Rime "12"', alike: true, sample: 'a1 b2' } as const
  const text = formatCorrections(CORRECTIONS, [{ ...ruling, id: 4 } as typeof ruling])
  expect(parseCorrections(text, 'a.json')).toEqual({ corrections: CORRECTIONS, rulings: [ruling] })
  expect(JSON.parse(text).version).toBe(2)
  expect(JSON.parse(formatCorrections(CORRECTIONS))).toEqual(JSON.parse(file(CORRECTIONS)))
  expect(() => parseCorrections(text.replace('not-text', 'song'), 'a.json')).toThrow(
    /^a\.json: layout ruling 1: action/,
  )
})

const VERSE = { scope: 'verse', words: 'mi ritrovai per una selva oscura' } as const
const POEM = { scope: 'poem', words: 'nel mezzo', last: 'allor si mosse', verses: 136 } as const

it.each<Correction>([
  { ...VERSE, action: 'lemma', at: 3, lemma: 'ritrovare', pos: 'VERB' },
  { scope: 'word', words: 'core', action: 'group', head: 'cuore' },
  { ...VERSE, action: 'enjambement', strength: 'weak', type: 'preposition' },
  { ...VERSE, action: 'metre', metre: 'doppio senario' },
  { ...VERSE, action: 'caesura', at: null },
  { ...VERSE, action: 'rhyme', letter: 'B2' },
  { ...VERSE, action: 'checked', stresses: [4, 8, 10] },
  { ...POEM, action: 'form', form: null },
  { ...POEM, action: 'expect', metres: ['endecasillabo', 'settenario'] },
])('writes a correction of the $action in version 2, and reads it', (correction) => {
  const text = formatCorrections([{ ...correction, id: 7 } as Correction])
  expect(JSON.parse(text)).toEqual(JSON.parse(file([correction], 2)))
  expect(parseCorrections(text, 'a.json').corrections).toEqual([correction])
})

it.each([
  [{ ...VERSE, action: 'lemma', at: 4, lemma: 'x' }, /"at": expected the place of a word's first letter/],
  [{ ...VERSE, action: 'lemma', at: 3, lemma: ' ' }, /"lemma": expected 1 to 100/],
  [{ ...VERSE, scope: 'word', action: 'group', head: 'x' }, /"words": expected a single word/],
  [{ ...VERSE, action: 'lemma', at: 3, lemma: 'x', pos: 'VERBO' }, /"pos": .*NOUN/],
  [{ ...VERSE, action: 'metre', metre: 'pentameter' }, /"metre": .*endecasillabo/],
  [{ ...VERSE, action: 'caesura', at: 99 }, /"at": expected the place/],
  [{ ...VERSE, action: 'rhyme', letter: '=1' }, /"letter": expected a letter/],
  [{ ...VERSE, action: 'form', form: 'sonnet' }, /"scope"/],
  [{ ...POEM, action: 'expect', metres: [] }, /"metres"/],
])('refuses %j', (entry, message) => expect(() => parseCorrections(file([entry], 2), 'a.json')).toThrow(message))
