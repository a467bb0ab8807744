import { expect, it } from 'vitest'
import { DOUBLED, metreName } from '../../src-shared/verse/metre/names.ts'
import { entryFor } from './look-up.ts'

it('explains every metre that the engine names', () => {
  for (let metre = 2; metre < 20; metre++) {
    expect(entryFor(metreName(metre, false))?.name[0]).toBe(metre === 11 ? 'Endecasillabo' : 'Metre')
  }
  for (const half of DOUBLED) expect(entryFor(metreName(2 * half, true))?.name[0]).toBe('Double verse')
})

it('has no entry for a word that is no term', () => {
  expect(entryFor('constructor')).toBeUndefined()
})
