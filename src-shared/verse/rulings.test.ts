import { expect, it } from 'vitest'
import { Syllabifier } from '../syllables/syllabifier.ts'
import { documentOf, marked, scanned, SELVA } from '../syllables/testing/poems.ts'

const explained = (verse, corrections = [], text = SELVA) =>
  new Syllabifier(corrections).explain(text, documentOf(text).sections[0], verse)

it('explains each boundary and each meeting', () => {
  const { boundaries, meetings } = explained(3)
  expect(boundaries.map(({ rule }) => rule).slice(2, 8)).toEqual([
    'single consonant',
    'double consonant',
    'end of a word',
    'dialepha',
    'single consonant',
    'end of a word',
  ])
  expect(meetings).toMatchObject([
    { name: 'syneresis', joined: true },
    { name: 'dialepha', joined: false, byUser: false },
  ])
})

it('obeys every remedy that it offers for a meeting, in that verse alone', () => {
  for (let verse = 1; verse <= 9; verse++) {
    for (const [index, { joined, remedies }] of explained(verse).meetings.entries()) {
      expect(explained(verse, [remedies.inThisVerse]).meetings[index]).toMatchObject({ joined: !joined, byUser: true })
      expect(scanned(SELVA, [remedies.inThisVerse]).filter(({ corrected }) => corrected)).toMatchObject([
        { line: verse },
      ])
    }
  }
})

it('obeys a remedy for the stress of each syllable before the last word', () => {
  for (const [index, { stressed, remedies }] of explained(2).stresses.slice(0, 8).entries()) {
    expect(explained(2, [remedies.inThisVerse]).stresses[index]).toMatchObject({ stressed: !stressed, byUser: true })
  }
})

it('holds after an edit elsewhere, and after a change of punctuation', () => {
  const split = explained(2).meetings.at(-1).remedies.inThisVerse
  const verses = scanned(`Un verso aggiunto prima degli altri\n${SELVA.replace('oscura,', 'oscura;')}`, [split])
  expect(verses[2].syllables.join('|')).toContain('va |o|scu')
})

it('applies a ruling on a word everywhere, and in word mode', () => {
  const corrections = [{ scope: 'word', words: 'paura', at: 2, action: 'join' }]
  expect(marked('la Paura', 'word', '-', new Syllabifier(corrections))).toBe('la- Pau-ra')
  expect(scanned(SELVA, corrections)[5]).toMatchObject({ corrected: true, metre: 10, reason: 'short' })
})

it('lets the later of two rulings win', () => {
  const ruling = (action) => ({ scope: 'word', words: 'selva oscura', at: 6, action })
  expect(scanned(SELVA, [ruling('split'), ruling('join')])[1].syllables).toContain('va o')
})

it.each([
  ['verse', 'la Heine’s selva oscura', 'la heine s selva oscura', 17],
  ['verse', 'per una(gran selva oscura)', 'per unagran selva oscura', 18],
  ['word', 'per che·lla oscura', 'chella oscura', 7],
] as const)('takes a sign for a space or for nothing in a ruling on a %s: %j', (scope, text, words, at) => {
  const lengths = (['join', 'split'] as const).map(
    (action) => scanned(text, [{ scope, words, at, action }])[0].syllables.length,
  )
  expect(lengths[1]).toBe(lengths[0] + 1)
})

it.each([
  ['per l’ago oscuro', 'lago', 1],
  ['per amore oscuro', 'a more', 3],
])('does not apply to %j a ruling on %j', (text, words, at) => {
  expect(scanned(text, [{ scope: 'word', words, at, action: 'stress' }])[0].corrected).toBe(false)
})
