import fc from 'fast-check'
import { expect, it } from 'vitest'
import { applyChanges } from './listed-changes.ts'
import { placesIn } from './places.ts'

it('changes each word at the place that a finding would give it', () => {
  const piece = fc.constantFrom('x', 'x', 'a', ' ', '\n', '\r\n', '\r', '𐌰', '\ufeff')
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 30, size: 'max' }), (text) => {
      const placeOf = placesIn(text)
      const changes = [...text.matchAll(/x/g)].map(({ index }) => {
        return { document: '', ...placeOf(index), word: 'x', replacement: 'yy' }
      })
      expect(applyChanges(text, changes.reverse())).toEqual({ text: text.replaceAll('x', 'yy'), misplaced: [] })
    }),
    { seed: 1 },
  )
})

it('follows a word over a line’s end, and leaves out what is not at its place or is changed twice', () => {
  const change = (line: number, column: number, word: string) => ({
    document: '',
    line,
    column,
    word,
    replacement: 'Z',
  })
  const wrong = [change(1, 1, 'il'), change(2, 6, 'no'), change(9, 1, 'via')]
  expect(applyChanges('il carn-\nmino via', [change(1, 1, 'il'), change(1, 4, 'carn-mino'), ...wrong])).toEqual({
    text: 'Z Z via',
    misplaced: wrong,
  })
})
