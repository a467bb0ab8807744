import { expect, it } from 'vitest'
import { syllabifierFor } from '../syllables/syllabifier-cache.ts'
import { pastedUnit } from './pasted-text.ts'

const LONG =
  'Sempre caro mi fu quest’ermo colle,\ne questa siepe, che da tanta parte\ndell’ultimo orizzonte il guardo esclude.'
const SHORT = 'Ei fu. Siccome immobile,\ndato il mortal sospiro,\nstette la spoglia immemore'

it.each([
  [`L’infinito\n${LONG}`, undefined, 'hvvv'],
  [`La sera del dì di festa\n${LONG}`, undefined, 'hvvv'],
  [`L’infinito\ndi Giacomo Leopardi\n\n${LONG}`, undefined, 'hhvvv'],
  [`Il cinque maggio\n${SHORT}`, undefined, 'hvvv'],
  ['L’infinito\n\nSempre caro mi fu quest’ermo colle,', undefined, 'hv'],
  [`Nel mezzo del cammin di nostra vita\n${LONG}`, undefined, 'vvvv'],
  [`Nel mezzo del cammino di vita\n${LONG}`, undefined, 'vvvv'],
  ['Si sta come\nd’autunno\nsugli alberi\nle foglie', undefined, 'vvvv'],
  ['Sempre caro', undefined, 'v'],
  [`Nel mezzo del cammin di nostra vita\n${LONG}`, true, 'hvvv'],
  [`L’infinito\n\n${LONG}`, false, 'vvvv'],
])('lays out %j, with a title: %s', (text, hasTitle, kinds) => {
  const { lines } = pastedUnit({ text, hasTitle }, syllabifierFor([]))
  expect(lines.map(({ kind }) => kind[0]).join('')).toBe(kinds)
})
