import { expect, it } from 'vitest'
import { Syllabifier } from '../../syllables/syllabifier.ts'
import { layOut } from '../../text/layout/lay-out.ts'
import { readPoem } from '../poem.ts'

const syllabifier = new Syllabifier()

it.each([
  [
    'Latin',
    null,
    `Arma virumque cano, Troiae qui primus ab oris
Italiam fato profugus Laviniaque venit
litora, multum ille et terris iactatus et alto
vi superum saevae memorem Iunonis ob iram`,
  ],
  [
    'French',
    null,
    `Heureux qui, comme Ulysse, a fait un beau voyage,
Ou comme celui-là qui conquit la toison,
Et puis est retourné, plein d’usage et raison,
Vivre entre ses parents le reste de son âge!`,
  ],
  [
    'Italian with words cut short',
    'quatrains',
    `Dunque chiunque nacque in questo mar
et giacque ovunque il sol che lo nutrì
non può del vento il corso mai fermar
né dir di quel che piacque in ogni dì`,
  ],
])('a quatrain in %s has the form %s', (_, form, poem) => {
  const { text, sections } = layOut(poem, { kind: 'verse' })
  expect(readPoem(syllabifier.scan(text, sections[0])).map((verse) => verse.form)).toEqual(Array(4).fill(form))
})

it.each([
  ['a laisse', 'Dist li rois a cil çivaler de Françe', 'Eo non averò nul gran dotançe', true],
  ['an Italian poem on one rhyme', 'Quel che mi fece un giorno innamorar', 'mi lascia qui da solo a sospirar', false],
])('tells whether %s is foreign', (_, first, second, isForeign) => {
  const others = Array(6).fill(second)
  const { text, sections } = layOut([first, ...others, first].join('\n'), { kind: 'verse' })
  expect(readPoem(syllabifier.scan(text, sections[0]))[0].formReason.code === 'form:foreign').toBe(isForeign)
})
