import { expect, it } from 'vitest'
import { whichAreVerse } from './which-is-verse.ts'

const lines = (text: string): string[] => text.split('/')
const SONNET = lines(
  'Solo et pensoso i più deserti campi/vo mesurando a passi tardi et lenti,/et gli occhi porto per fuggire intenti/ove vestigio human l’arena stampi.',
)
const ODE = lines('Ei fu. Siccome immobile,/dato il mortal sospiro,/stette la spoglia immemore/orba di tanto spiro,')
const BY_LINE = lines(
  'Da solo e assorto, i luoghi più disabitati/percorro lentamente,/e tengo lo sguardo attento per evitare/ogni posto segnato da impronte di uomini.',
)
const WRAPPED = lines(
  'Da solo e assorto percorro con/passo lento le campagne più/disabitate, e sto attento a/evitare i luoghi in cui la/sabbia reca impronte umane.',
)

it.each([
  ['a paraphrase of each line', [BY_LINE, SONNET], [false, true]],
  ['prose wrapped as narrow as the verse', [SONNET, WRAPPED], [true, false]],
  ['two poems in different metres', [SONNET, ODE], [true, true]],
  ['numbers and labels', [lines('1/2/3/4'), lines('Rime sparse/Rime sparse/Rime sparse'), ODE], [false, false, true]],
  ['no verse', [[BY_LINE.join(' ')], [WRAPPED.join(' ')], []], [false, false, false]],
])('tells the verse, given %s', (_, texts, expected) => {
  expect(whichAreVerse(texts)).toEqual(expected)
})
