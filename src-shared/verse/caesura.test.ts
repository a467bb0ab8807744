import { expect, it } from 'vitest'
import { scanned, SELVA } from '../syllables/testing/poems.ts'

function parted(text) {
  const { syllables, caesura, type } = scanned(`${SELVA}\n${text}`).at(-1)
  return [(caesura === null ? syllables : syllables.toSpliced(caesura, 0, '| ')).join(''), type]
}

it.each([
  ['the 6th, where both are free', 'discende lento il fiume | tra le rive', 'a maiore'],
  ['a pause', 'tace la selva, | dorme la pianura', 'a minore'],
  ['a possessive after its noun', 'ritorna il pensier mio | verso la riva', 'a maiore'],
  ['a possessive that is no ictus', 'quando nel bosco il canto mio | si perde', 'a maiore'],
  ['the 4th, where the 6th is a determiner', 'guardo nel cielo | questa luna bianca', 'a minore'],
  ['the 4th, where the 6th is a possessive', 'porta lontano | vostra dolce voce', 'a minore'],
])('follows %s', (_, verse, type) => {
  expect(parted(verse.replace('| ', ''))).toEqual([verse, type])
})

it('is none where the only main stress is bound to the next word', () => {
  expect(parted('nel silenzio di questa primavera')).toEqual(['nel silenzio di questa primavera', 'a maiore'])
})
