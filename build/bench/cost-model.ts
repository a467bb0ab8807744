// Carries the phases of two measured sizes over to other sizes and numbers of cores.
import type { CaseRow } from '../../src-shared/bench/summary.ts'

export interface Costs {
  /** Seconds that no size changes: start-up, compiling, and the first analysis of each word. */
  fixed: number
  /** Seconds a gigabyte on the submitting machine's one thread. */
  serial: number
  /** Seconds a gigabyte, on one core, of the work that the cores share. */
  shared: number
}

type Phases = Pick<CaseRow, 'megabytes' | 'workers' | 'seconds' | 'split' | 'map' | 'merge' | 'sort'>

/** A straight line through both runs, phase by phase. */
export function costsOf(small: Phases, large: Phases): Costs {
  const slope = (seconds: (row: Phases) => number): number =>
    Math.max(0, (1000 * (seconds(large) - seconds(small))) / (large.megabytes - small.megabytes))
  const serial = slope(({ split, merge, sort }) => split + merge + sort)
  const map = slope(({ map }) => map)
  return {
    fixed: Math.max(0, small.seconds - ((serial + map) * small.megabytes) / 1000),
    serial,
    shared: map * small.workers,
  }
}

export function secondsFor({ fixed, serial, shared }: Costs, gigabytes: number, cores: number): number {
  return fixed + gigabytes * (serial + shared / cores)
}

/** In gigabytes, the size from which the first is the faster; Infinity if it never is. */
export function overtakesAt(first: Costs, firstCores: number, second: Costs, secondCores: number): number {
  const gain = second.serial + second.shared / secondCores - (first.serial + first.shared / firstCores)
  return gain > 0 ? Math.max(0, first.fixed - second.fixed) / gain : Infinity
}
