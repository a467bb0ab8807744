import { expect, it } from 'vitest'
import * as preferences from '../../../src-shared/verse/metre/preferences.ts'
import { DEPARTURES } from './departure-strings.ts'

it('words every preference that a reading can break', () => {
  const rows = Object.values(preferences)
    .flat()
    .filter((value) => typeof value !== 'function')
  const names = rows.map((row) => (typeof row === 'string' ? row : row.name))
  expect(names.length).toBeGreaterThan(10)
  expect(Object.keys(DEPARTURES)).toEqual(expect.arrayContaining(names))
})
