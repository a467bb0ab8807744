import type { Verse } from '../verse.ts'
import type { Regime } from './expectation.ts'
import { metreName } from './names.ts'
import { DOUBLE, type Measure } from './profile.ts'

const LONGEST_HALF = 9

const MEASURES = new Map<string, Measure>(
  Array.from({ length: DOUBLE + LONGEST_HALF + 1 }, (_, measure) => [
    measure > DOUBLE ? metreName(2 * (measure - DOUBLE), true) : metreName(measure, false),
    measure,
  ]),
)

/** The metre that the user has given to the verse, or else those that they expect of its poem. */
export function ruledRegime({ ruled }: Verse): Regime | null {
  const names = ruled?.metre === undefined ? ruled?.expected : [ruled.metre]
  return names ? { measures: names.map((name) => [MEASURES.get(name)!, 0]), entry: 0 } : null
}
