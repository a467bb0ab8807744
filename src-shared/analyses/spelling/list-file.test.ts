import { expect, it } from 'vitest'
import { parseList } from './list-file.ts'

const countsIn = (text: string) => Object.fromEntries(parseList(text)!.counts)

it.each([
  'selva 120\nselve 1200',
  'selva , 120\nselve ,1200',
  '    120 selva\n   1200 selve\n',
  '"word","count"\n"selva","120"\n"selve","1,200"',
  'parola;frequenza;\nselva;120;\nselve;1.200;',
  'selva\t120\tNOME\nselve\t1 200\tNOME',
  'rank,word,length,count\n2,selva,5,120\n1,selve,5,1.2E+03',
  'selva;120,0\nselve;1.200,0',
])('reads the counts of %j', (text) => {
  expect(parseList(text)).toMatchObject({ skipped: [], hasAffixes: false })
  expect(countsIn(text)).toEqual({ selva: 120, selve: 1200 })
})

it('takes a point for a decimal one where another count shows that it is', () => {
  expect(countsIn('selva 0.5\nselve 1.200')).toEqual({ selva: 0.5, selve: 1.2 })
})

it('does not take the numbers of a numbered list for counts', () => {
  expect(countsIn('1 selva\n2 selve\n3 via')).toEqual({ selva: 1, selve: 1, via: 1 })
})

it('reads the stems of a Hunspell dictionary, and says that there are affixes', () => {
  expect(countsIn('2\nselva/QT\nvia')).toEqual({ selva: 1, via: 1 })
  expect(parseList('2\nselva/QT\nvia')?.hasAffixes).toBe(true)
})

it('does not take numbered verse for a list', () => {
  expect(parseList('Nel mezzo del cammin 1\nmi ritrovai, per una selva 2\nsmarrita!\n')).toBeNull()
})
