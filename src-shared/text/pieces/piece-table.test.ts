import fc from 'fast-check'
import { expect, it } from 'vitest'
import { PieceTable, STRETCH, TOO_LONG } from './piece-table.ts'

const table = PieceTable.create((code) => /[a-z']/.test(String.fromCharCode(code)))!

function expectPieces(text: string) {
  const found = table.cut(new TextEncoder().encodeInto(text, table.text).written)
  const pieces = text.match(/[a-z'\P{ASCII}]+/gu) ?? []
  expect(Array.from({ length: found }, (_, piece) => table.textBetween(piece, piece))).toEqual(pieces)
  const ids = [...table.ids.subarray(0, found)]
  const isShort = (piece: string) => new TextEncoder().encode(piece).length < 32
  expect(ids.map((id) => id !== TOO_LONG && table.textOf(id))).toEqual(pieces.map((piece) => isShort(piece) && piece))
  expect(new Set(ids.filter((id) => id !== TOO_LONG)).size).toBe(new Set(pieces.filter(isShort)).size)
}

it('finds and numbers the pieces that a regular expression finds', () => {
  const unit = fc.constantFrom(..."ab'è’𐐀 \0A`{\x7f", 'abcdefghijklmno')
  fc.assert(fc.property(fc.string({ unit, maxLength: 120, size: 'max' }), expectPieces), { seed: 1, numRuns: 300 })
})

it.each(['a ', ' a', 'aa'])('takes a whole stretch of "%s"', (pair) => expectPieces(pair.repeat(STRETCH / 2)))

it('numbers afresh when it has been cleared', () => {
  table.clear()
  expectPieces('la selva la')
  expect([table.size, ...table.ids.subarray(0, 3)]).toEqual([2, 1, 2, 1])
})
