import type { AnyMapper } from '../../src-shared/analyses/job.ts'
import { encodeTexts } from '../encoder/passage-encoder.ts'
import { analysisJobs } from '../engines/layer-jobs.ts'
import { inspectParts } from './inspect-job.ts'

/** What a thread or one of Spark's executors can be asked to do. */
export const JOBS: readonly AnyMapper[] = [...(await analysisJobs()), encodeTexts, inspectParts]
