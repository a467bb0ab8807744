import type { Stage, Trial } from './run.ts'
import { median } from './summary.ts'

export const STAGE_KINDS = ['unshuffled', 'scattering', 'reducing'] as const
type StageKind = (typeof STAGE_KINDS)[number]

/** Medians over the repeats. The time of each kind of stage is in seconds. */
export type StageTotals = Record<StageKind | 'tasks' | 'shuffle_bytes', number>

function kindOf({ shuffleWritten, shuffleRead }: Stage): StageKind {
  return shuffleWritten > 0 ? 'scattering' : shuffleRead > 0 ? 'reducing' : 'unshuffled'
}

/** A large corpus goes through Spark in many batches, each with the same stages, so those of a kind are added up. */
export function stageTotals(trials: readonly Pick<Trial, 'stages'>[]): StageTotals {
  const total = (figure: (stage: Stage) => number): number =>
    median(trials.map(({ stages }) => stages.reduce((sum, stage) => sum + figure(stage), 0)))
  const seconds = (kind: StageKind): number =>
    total((stage) => (kindOf(stage) === kind ? stage.milliseconds : 0)) / 1000
  return {
    unshuffled: seconds('unshuffled'),
    scattering: seconds('scattering'),
    reducing: seconds('reducing'),
    tasks: total(({ tasks }) => tasks),
    shuffle_bytes: total(({ shuffleWritten }) => shuffleWritten),
  }
}
