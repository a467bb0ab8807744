import { expect, it } from 'vitest'
import { METRES, simpleMetre } from '../../src-shared/verse/metre/metres.ts'
import { entryFor } from './look-up.ts'

it.each([...METRES, simpleMetre(13)])('explains the $name', ({ name }) => {
  const own = { endecasillabo: 'Endecasillabo', esametro: 'Barbarian metres', pentametro: 'Barbarian metres' }
  expect(entryFor(name)?.name[0]).toBe(own[name] ?? (name.startsWith('doppio') ? 'Double verse' : 'Metre'))
})

it('has no entry for a word that is no term', () => {
  expect(entryFor('constructor')).toBeUndefined()
})
