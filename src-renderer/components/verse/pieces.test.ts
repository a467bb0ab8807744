import fc from 'fast-check'
import { expect, it } from 'vitest'
import { Syllabifier } from '../../../src-shared/syllables/syllabifier.ts'
import { syllablePieces } from './pieces.ts'

const syllabifier = new Syllabifier()

function divided(text: string) {
  const section = { title: null, lines: [{ kind: 'verse' as const, start: 0, end: text.length, opensBlock: true }] }
  return { text, stressed: [], ...syllabifier.divide(text, section, 'auto')[0] }
}

it('puts a dot inside words, a tie on the space, and an opening quote with its syllable', () => {
  const syllables = syllablePieces(divided('mi ritrovai per «una selva oscura»,'), null)
  const drawn = syllables.map((pieces) =>
    pieces.map(({ text, marks }) => (marks === 'synalepha' ? '‿' : marks === 'cut' ? `${text}·` : text)).join(''),
  )
  expect(drawn).toEqual(['mi ', 'ri·', 'tro·', 'vai ', 'per ', '«u·', 'na ', 'sel·', 'va‿o·', 'scu·', 'ra»,'])
})

it('gives back any line exactly, with just the found characters marked', () => {
  const line = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'aeiouhlmrst  ’«,è\u0301') }),
    fc.string({ unit: 'binary' }),
  )
  fc.assert(
    fc.property(line, fc.nat(8), fc.nat(8), (text, start, length) => {
      const pieces = syllablePieces(divided(text), { start, end: start + length }).flat()
      expect(pieces.map((piece) => piece.text).join('')).toBe(text)
      expect(
        pieces
          .filter(({ marks }) => marks.includes('found'))
          .map((piece) => piece.text)
          .join(''),
      ).toBe(text.slice(start, start + length))
    }),
    { seed: 1, numRuns: 500 },
  )
})
