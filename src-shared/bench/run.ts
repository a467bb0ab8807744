// A benchmark run, as `terzina bench --format json` prints it and the application keeps it.
import type { Join } from '../analyses/similarity/term-join.ts'
import type { Mode } from '../syllables/mode.ts'

export const BENCH_JOBS = ['syllables', 'syllabify', 'scan', 'ttr', 'similar'] as const
export type BenchJob = (typeof BENCH_JOBS)[number]

export const BENCH_ENGINES = ['sequential', 'parallel', 'spark-max-parallelism', 'spark-min-communication'] as const
export type BenchEngine = (typeof BENCH_ENGINES)[number]

export const PHASES = ['startup', 'split', 'map', 'merge', 'sort'] as const
export type Phase = (typeof PHASES)[number]

export const BENCH_LIMITS = { size: 20, repeats: 50, workers: 256, chunks: 100_000 }

export interface Plan {
  job: BenchJob
  mode: Mode
  engines: BenchEngine[]
  workers: number[]
  /** How many pieces the work is cut into, roughly. Null leaves it to the job. */
  chunks: number | null
  /** How many times over the corpus is taken. */
  sizes: number[]
  repeats: number
  /** For `similar` alone. */
  thresholds: number[]
  joins: Join[]
}

/** One combination of a plan's choices. */
export interface Case {
  engine: BenchEngine
  workers: number
  size: number
  threshold: number | null
  join: Join | null
}

/** One of Spark's stages. The shuffle is in bytes. */
export interface Stage {
  tasks: number
  failedTasks: number
  milliseconds: number
  shuffleWritten: number
  shuffleRead: number
}

/** One case, run once. */
export interface Trial {
  /** Milliseconds on the clock, which add up to the whole. */
  phases: Record<Phase, number>
  peakBytes: number
  /** The SHA-256 of the result. */
  digest: string
  stages: Stage[]
  /** How many cosines `similar` worked out. */
  scored: number | null
}

export interface Measured extends Case {
  bytes: number
  warmUp: Trial
  trials: Trial[]
}

export interface Machine {
  processor: string
  cores: number
  memoryBytes: number
  system: string
  node: string
  /** The system's load average when the run began. */
  load: number
}

export interface BenchRun {
  /** ISO 8601. */
  started: string
  version: string
  corpus: string
  master: string | null
  machine: Machine
  plan: Plan
  cases: Measured[]
  /** Whether every trial with the same size and threshold gave the same result. */
  agree: boolean
}

/** What the command tells a parent process that listens. */
export interface BenchNews {
  share: number
}

/** Only a count of syllables has two strategies, and the sequential engine has one worker. */
export function casesOf({ job, engines, workers, sizes, thresholds, joins }: Plan): Case[] {
  const usable = engines.filter((engine) => job === 'syllables' || engine !== 'spark-min-communication')
  const searches: Pick<Case, 'threshold' | 'join'>[] =
    job === 'similar'
      ? thresholds.flatMap((threshold) => joins.map((join) => ({ threshold, join })))
      : [{ threshold: null, join: null }]
  const seats = usable.flatMap((engine) =>
    (engine === 'sequential' ? [1] : workers).map((workers) => ({ engine, workers })),
  )
  return sizes.flatMap((size) => searches.flatMap((search) => seats.map((seat) => ({ ...seat, size, ...search }))))
}

export function wasBusy({ load, cores }: Machine): boolean {
  return load > cores / 2
}

export function allAgree(cases: readonly Measured[]): boolean {
  return cases.every(({ size, threshold, warmUp, trials }) => {
    const first = cases.find((other) => other.size === size && other.threshold === threshold)!
    return [warmUp, ...trials].every(({ digest }) => digest === first.warmUp.digest)
  })
}
