import { expect, it } from 'vitest'
import { authorKey, displayAuthor } from './authors.ts'
import { parseCentury } from './dates.ts'
import { applyCatalogue, indexCatalogue } from './entries.ts'
import { factsOfPath } from './path-facts.ts'
import { workFacts, yearsOfWork } from './work-facts.ts'

it.each([
  ['Tasso, Torquato <1544-1595>', 'Torquato Tasso'],
  ["MEDICI, LORENZO DE'", "Lorenzo de' Medici"],
  ['Dante Alighieri, 1265-1321', 'Dante Alighieri'],
  ['Cino, da Pistoia', 'Cino da Pistoia'],
  ['Della Casa, Giovanni', 'Giovanni Della Casa'],
  ['detto il) Lasca (Anton Francesco Grazzini', 'Lasca (Anton Francesco Grazzini)'],
  ['Angelo Ambrogini, detto il Poliziano', 'Angelo Ambrogini (il Poliziano)'],
  ['Guido Cavalcanti, Lapo Gianni', 'Guido Cavalcanti; Lapo Gianni'],
  ['Anonimo del 1300', 'Anonimo del 1300'],
])('shows %s as %s', (written, shown) => {
  expect([displayAuthor(written), displayAuthor(shown)]).toEqual([shown, shown])
})

it.each([
  ['Tasso, Torquato', 'TASSO Torquato', true],
  ['Jacopone da Todi', 'Iacopone, da Todi', true],
  ['Giovan Battista Marino', 'Giovambattista Marino', true],
  ['Giosuè Carducci', 'carducci', true],
  ['Tasso', 'Torquato Tasso', false],
  ['Bernardo Tasso', 'Torquato Tasso', false],
  ['Antonio di Guido', 'Guido di Antonio', false],
])('%s and %s are one poet: %s', (first, second, same) => {
  expect(authorKey(first) === authorKey(second)).toBe(same)
})

it.each([
  ['c. 1304–21', '1304-1321', 14, [1304, 1321]],
  ['1532-04-22', '1532', 16, [1532, 1532]],
  ['1300', '1300', 14, [1300, 1300]],
  ["primo '400", null, 15, [1400, 1499]],
  ['16th century', null, 16, [1500, 1599]],
  ['s.d.', null, null, null],
])('reads the date %s', (written, date, century, years) => {
  const facts = workFacts({ date: written })
  expect([facts.date, facts.century, yearsOfWork(facts)]).toEqual([date, century, years])
})

it.each(['14', 'xiv', 'XIV sec.', 'Trecento', '300', '1300', '14°', '14,0'])('reads the century %s', (written) => {
  expect(parseCentury(written)).toBe(14)
})

it.each([
  ['Dante Alighieri - Inferno.txt', 'Dante Alighieri', 'Inferno', null],
  ['Le_amanti-Matilde_Serao (1).txt', 'Matilde Serao', 'Le amanti', null],
  ['ariosto-furioso-1516.txt', 'Ariosto', 'furioso', '1516'],
  ['Tasso, Torquato - Aminta.txt', 'Torquato Tasso', 'Aminta', null],
  ['Francesca da Rimini - Silvio Pellico.txt', 'Silvio Pellico', 'Francesca da Rimini', null],
  ['Laura Battiferri/Rime 1560.txt', 'Laura Battiferri', 'Rime', '1560'],
  ['tasso/Liberata/canto 1.txt', 'Tasso', 'canto 1', null],
  ['texts/commedia/inferno.txt', null, 'inferno', null],
  ['Orlando Furioso/Vita Nuova - Rime Sparse.txt', null, 'Vita Nuova - Rime Sparse', null],
  ['Maria Stuarda/Maria Stuarda - Atto I.txt', null, 'Maria Stuarda - Atto I', null],
  ['sonetto 1532.txt', null, 'sonetto 1532', null],
  ['rime 2021.txt', null, 'rime 2021', null],
])('reads the path %s', (path, author, title, date) => {
  expect(factsOfPath(path.split('/'))).toMatchObject({ author, title, date })
})

it('lays over a work the entry with the longest ending of its path', () => {
  const own = workFacts({ author: 'Pietro Bembo', title: 'Rime', date: '1530' })
  const catalogue = indexCatalogue([
    { file: 'rime.xml', facts: { author: null, century: 15 }, fields: {} },
    { file: 'b\\rime.xml', facts: { date: '1623' }, fields: { scuola: 'veneta' } },
    { file: 'rime.xml#2', facts: { title: 'Stanze' }, fields: {} },
  ])
  const applied = (path: string, number = 1) => applyCatalogue(own, catalogue, path, number)
  expect(applied('/a/rime.xml')).toEqual({ ...own, author: null, date: null, century: 15, fields: {} })
  expect(applied('/a/b/rime.xml')).toEqual({ ...own, date: '1623', century: 17, fields: { scuola: 'veneta' } })
  expect(applied('/a/b/rime.xml', 2)).toEqual({ ...own, title: 'Stanze', fields: {} })
  expect(applied('/a/prime.xml')).toEqual({ ...own, fields: {} })
})
