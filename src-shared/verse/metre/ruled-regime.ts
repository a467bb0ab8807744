import type { Verse } from '../verse.ts'
import type { Regime } from './expectation.ts'
import { measureNamed } from './metres.ts'

/** The metre that the user has given to the verse, or else those that they expect of its poem. */
export function ruledRegime({ ruled }: Pick<Verse, 'ruled'>): Regime | null {
  const names = ruled?.metre === undefined ? ruled?.expected : [ruled.metre]
  return names ? { measures: names.map(measureNamed), costs: names.map(() => 0), varies: false } : null
}
