import { cluster } from './cluster.ts'
import { concordance } from './concordance.ts'
import { countLetterRuns } from './count-letter-runs.ts'
import { cutPassages } from './cut-passages.ts'
import { encodePassages } from './encode-passages.ts'
import { indexWords } from './index-words.ts'
import type { AnyMapper } from '../../src-shared/analyses/job.ts'
import { scoreShares, shuffleTerms } from './join-by-term.ts'
import { similarPairs } from './similar-pairs.ts'

/** The jobs that a worker can run. A new analysis is a file in this folder and an entry here. */
export const JOBS: readonly AnyMapper[] = [
  countLetterRuns,
  indexWords,
  concordance,
  cutPassages,
  similarPairs,
  shuffleTerms,
  scoreShares,
  encodePassages,
  cluster,
]
