import type { AnyMapper } from '../../src-shared/analyses/job.ts'

/** The jobs that a worker can run. A new analysis is a file in this folder and an entry here. */
export const JOBS: readonly AnyMapper[] = []
