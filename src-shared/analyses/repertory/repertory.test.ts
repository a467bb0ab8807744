import { expect, it } from 'vitest'
import { entryOf, repertoryOf, type Listed } from './repertory.ts'

const poem = (author: string, dated: object, structure: string | null = 'ABABABCC', metre = 'endecasillabo') =>
  ({
    row: { author, structure, scheme: null, form: structure ? 'ottava' : 'blank verse' },
    work: { key: author, author, date: null, century: null, fields: {}, ...dated },
    metre,
  }) as Listed
const firstOf = (...poems: Listed[]) => repertoryOf(poems, poems)[0]

it('names as first all whom the dates cannot tell apart', () => {
  const [late, vague] = [poem('Tasso', { date: '1581' }), poem('Pucci', { century: 14 })]
  const [early, later] = [poem('Boccaccio', { date: '1335-40' }), poem('Sacchetti', { date: '1370' })]
  expect(firstOf(late, later, early)).toMatchObject({ first: ['Boccaccio'], firstDate: '1335-1340', authors: 3 })
  expect(firstOf(late, later, early, vague)).toMatchObject({ first: ['Pucci', 'Boccaccio'], firstDate: '1300-1340' })
  expect(firstOf(poem('Ignoto', {}), late)).toMatchObject({ first: ['Tasso'], undated: 1, others: ['Ignoto'] })
  expect(firstOf(poem('Ignoto', {}))).toMatchObject({ first: [], firstDate: null })
})

it.each([
  ['AbC AbC cDD', 'endecasillabo', 'AbCAbC c DD', 'settenario', true],
  ['AbC AbC cDD', 'endecasillabo', 'ABC ABC cDD', 'endecasillabo', false],
  ['abab', 'settenario', 'abab', 'ottonario', false],
  ['ABAB', 'endecasillabo', 'ABAB', 'doppio senario', false],
  [null, 'endecasillabo', null, 'endecasillabo', true],
])('takes %s (%s) and %s (%s) for one scheme: %s', (one, metre, other, otherMetre, isSame) => {
  expect(entryOf(poem('A', {}, one, metre)) === entryOf(poem('B', {}, other, otherMetre))).toBe(isSame)
})
