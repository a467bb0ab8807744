import { expect, it } from 'vitest'
import type { Level } from '../document.ts'
import { matchesCitation, parseCitation } from './citation.ts'
import { refOf } from './ref.ts'

const place = (levels: string): Level[] =>
  levels.split(', ').map((level) => {
    const [type, n, title] = level.split(' ')
    return title ? { type, n, title } : { type, n }
  })
const FRANCESCA = place('cantica 1 INFERNO, canto 5, verse 100')
const ORLANDO = place('canto 23, stanza 129, verse 3')

it.each([
  ['Inferno V 100', FRANCESCA],
  ['XXIII 129, 3', ORLANDO],
  ['126, 1', place('poem 126, verse 1')],
  ['12bis, 4', place('poem 12bis, verse 4')],
  ['II 3, 15', place('act 2, scene 3, verse 15')],
  ['III arg. 2', place('canto 3, argument 1, verse 2')],
  ['Proemio, 7', place('paratext 1 PROEMIO, verse 7')],
  ['IV § 2', place('chapter 4, paragraph 2')],
])('writes %s, and finds it when it is typed', (ref, levels) => {
  expect(refOf(levels)).toBe(ref)
  expect(matchesCitation(levels, parseCitation(ref)!)).toBe(true)
})

it.each([
  ['inf 5 100', FRANCESCA, true],
  ['Inf. V, vv. 100-102', FRANCESCA, true],
  ['inferno canto quinto v. 100', FRANCESCA, true],
  ['inf v 100', FRANCESCA, true],
  ['commedia 1 5 100', FRANCESCA, true],
  ['purg 5 100', FRANCESCA, false],
  ['inf 5 10', FRANCESCA, false],
  ['furioso 23 129', ORLANDO, true],
  ['23 129 3 1', ORLANDO, false],
  ['adone 23 129', ORLANDO, false],
])('%s', (typed, levels, expected) => {
  expect(matchesCitation(levels, parseCitation(typed)!, levels === ORLANDO ? 'Orlando furioso' : 'Commedia')).toBe(
    expected,
  )
})

it('takes words alone for no citation', () => {
  expect(['nel mezzo del cammin di', '', 'canto'].map(parseCitation)).toEqual([null, null, null])
})
