import { cluster } from './cluster.ts'
import { concordance } from './concordance.ts'
import { countLetterRuns } from './count-letter-runs.ts'
import { countOnDriver } from './count-on-driver.ts'
import { countSyllables } from './count-syllables.ts'
import { cutPassages } from './cut-passages.ts'
import { encodePassages } from './encode-passages.ts'
import { indexWords } from './index-words.ts'
import { inspect } from './inspect.ts'
import type { AnyMapper } from '../../src-shared/analyses/job.ts'
import { scoreShares, shuffleTerms } from './join-by-term.ts'
import { scan } from './scan.ts'
import { similarPairs } from './similar-pairs.ts'
import { checkSpelling, countForms, suggestWords } from './spelling.ts'
import { syllabify } from './syllabify.ts'

/** The jobs that a worker can run. A new analysis is a file in this folder and an entry here. */
export const JOBS: readonly AnyMapper[] = [
  countSyllables,
  countOnDriver,
  inspect,
  scan,
  syllabify,
  countLetterRuns,
  indexWords,
  concordance,
  cutPassages,
  similarPairs,
  shuffleTerms,
  scoreShares,
  encodePassages,
  cluster,
  countForms,
  checkSpelling,
  suggestWords,
]
