import { concordance } from './concordance.ts'
import { countLetterRuns } from './count-letter-runs.ts'
import { indexWords } from './index-words.ts'
import type { AnyMapper } from '../../src-shared/analyses/job.ts'

/** The jobs that a worker can run. A new analysis is a file in this folder and an entry here. */
export const JOBS: readonly AnyMapper[] = [countLetterRuns, indexWords, concordance]
