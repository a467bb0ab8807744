import type { Scope, Selection } from './selection.ts'
import { keyOf, scopeOfUnit, type UnitHead } from './unit.ts'

/**
 * What is left of some units once the others' lines are taken out. Null unless the two select different lines of one
 * unit, as its settenari and its hendecasyllables are: otherwise whole units can be set apart, with no new reading.
 */
export function remainderOf(units: readonly UnitHead[], others: readonly UnitHead[]): Selection | null {
  const taken = new Map(others.map((unit) => [keyOf(unit), unit.chosen]))
  if (!units.some((unit) => taken.has(keyOf(unit)) && String(taken.get(keyOf(unit))) !== String(unit.chosen)))
    return null
  const scopes = units.flatMap((unit): Scope[] => {
    if (!taken.has(keyOf(unit))) return [scopeOfUnit(unit)]
    const except = taken.get(keyOf(unit))
    if (!except) return []
    if (!unit.chosen) return [{ ...scopeOfUnit(unit), except }]
    const gone = new Set(except)
    const lines = unit.chosen.filter((line) => !gone.has(line))
    return lines.length > 0 ? [{ ...scopeOfUnit(unit), lines }] : []
  })
  return { scopes, where: [] }
}
