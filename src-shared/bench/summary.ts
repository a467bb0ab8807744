import { PHASES, type BenchRun, type Case, type Measured, type Phase, type Trial } from './run.ts'

/** A case's figures. Times are medians over its repeats, in seconds. */
export type CaseRow = Case &
  Record<Phase, number> & {
    megabytes: number
    seconds: number
    fastest: number
    slowest: number
    /** Against the sequential engine, or else the same engine with one worker. Null when neither was run. */
    speedup: number | null
    megabytes_per_second: number
    peak_megabytes: number
    shuffle_megabytes: number | null
    scored: number | null
  }

export const CASE_COLUMNS = [
  'engine',
  'workers',
  'size',
  'threshold',
  'join',
  'megabytes',
  ...PHASES,
  'seconds',
  'fastest',
  'slowest',
  'speedup',
  'megabytes_per_second',
  'peak_megabytes',
  'shuffle_megabytes',
  'scored',
] as const

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b)
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2
}

export function caseRows({ cases }: Pick<BenchRun, 'cases'>): CaseRow[] {
  const typical = ({ trials }: Measured): number => median(trials.map(secondsOf))
  return cases.map((measured) => {
    const { engine, workers, size, threshold, join, bytes, trials } = measured
    const over = (figure: (trial: Trial) => number): number => median(trials.map(figure))
    const rivals = cases.filter((other) => isSameWork(other, measured))
    const base =
      rivals.find((other) => other.engine === 'sequential') ??
      rivals.find((other) => other.engine === engine && other.workers === 1)
    const phases = Object.fromEntries(
      PHASES.map((phase) => [phase, rounded(over((trial) => trial.phases[phase]) / 1000)]),
    )
    const shuffled = over(({ stages }) => stages.reduce((sum, { shuffleWritten }) => sum + shuffleWritten, 0))
    return {
      ...{ engine, workers, size, threshold, join },
      megabytes: inMegabytes(bytes),
      ...(phases as Record<Phase, number>),
      seconds: rounded(typical(measured)),
      fastest: rounded(Math.min(...trials.map(secondsOf))),
      slowest: rounded(Math.max(...trials.map(secondsOf))),
      speedup: base ? rounded(typical(base) / typical(measured)) : null,
      megabytes_per_second: inMegabytes(bytes / typical(measured)),
      peak_megabytes: Math.round(Math.max(...trials.map(({ peakBytes }) => peakBytes)) / 1e6),
      shuffle_megabytes: trials[0].stages.length > 0 ? inMegabytes(shuffled) : null,
      scored: trials[0].scored,
    }
  })
}

function isSameWork(a: Case, b: Case): boolean {
  return a.size === b.size && a.threshold === b.threshold && a.join === b.join
}

export interface Advice {
  best: CaseRow
  /** The fastest case of any other engine. */
  next: CaseRow | null
  /** Every repeat of the best beat every repeat of the next, and by a wide margin if there was only one. */
  isClear: boolean
  /** The fastest case on Spark. */
  spark: CaseRow | null
}

/** One trial says nothing of the spread, so only this ratio or more is taken for a difference. */
const WIDE_MARGIN = 3

/** Which engine suits the corpus, judged at the smallest size and the first threshold, with its fastest join. */
export function adviceFor(run: Pick<BenchRun, 'cases'>): Advice {
  const rows = caseRows(run)
  const size = Math.min(...rows.map((row) => row.size))
  const [best, ...others] = rows
    .filter((row) => row.size === size && row.threshold === rows[0].threshold)
    .sort((a, b) => a.seconds - b.seconds)
  const next = others.find(({ engine, join }) => engine !== best.engine && join === best.join) ?? null
  const margin = run.cases[0].trials.length > 1 ? 1 : WIDE_MARGIN
  const spark = [best, ...others].find(({ engine }) => engine.startsWith('spark')) ?? null
  return { best, next, isClear: next !== null && margin * best.slowest < next.fastest, spark }
}

function secondsOf({ phases }: Trial): number {
  return PHASES.reduce((sum, phase) => sum + phases[phase], 0) / 1000
}

/** Three decimals would make 0 of a small corpus's figures. */
function inMegabytes(bytes: number): number {
  return bytes < 1e5 ? Math.round(bytes) / 1e6 : rounded(bytes / 1e6)
}

function rounded(value: number): number {
  return Math.round(value * 1000) / 1000
}
