import { expect, it } from 'vitest'
import { readHead, settleHeads } from './heads.ts'

it.each([
  ['XII', 12, '', null],
  ['12 bis', 12, 'bis', null],
  ['[XIX]', 19, '', null],
  ['95a', 95, 'a', null],
  ['IV. A Silvia', 4, '', 'A Silvia'],
  ['CANTO PRIMO', 1, '', null],
  ['Canto .XXIIII.', 24, '', null],
  ['CANTO XLVI. ET ULTIMO', 46, '', null],
  ['Cantare decimottavo', 18, '', null],
  ['CANTO VENTESIMO TERZO', 23, '', null],
  ['Canto trentatreesimo: Ugolino', 33, '', 'Ugolino'],
  ['Libro quartodecimo', 14, '', null],
  ['AMORUM LIBER TERTIUS', 3, '', null],
  ['Seconda giornata', 2, '', null],
  ['Paradiso XXXIII', 33, '', null],
])('reads %s', (text, value, suffix, title) => {
  expect(readHead(text)).toMatchObject({ number: { value, suffix }, title, isDoubtful: false })
})

it.each(['Canto notturno', 'Canzone di marzo', 'Il sabato', 'L’infinito', 'FINE DEL CANTO PRIMO'])(
  'finds no number in %s',
  (text) => {
    const head = readHead(text)
    settleHeads([head])
    expect(head).toMatchObject({ number: null, title: text })
  },
)

it('takes a doubtful number only in a series', () => {
  const heads = ['I DUE VICINI', 'Carlo V', 'Notte I', 'Notte II', '1 ALL’ITALIA', '2 A SILVIA', '1848'].map(readHead)
  settleHeads(heads)
  expect(heads.map(({ number }) => number?.value)).toEqual([undefined, undefined, 1, 2, 1, 2, undefined])
})
