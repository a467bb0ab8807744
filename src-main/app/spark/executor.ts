// What Spark's executors run: the command line's jobs, and those that work on the library's texts.
import { serveExecutor } from '../../engines/spark/executor.ts'
import { JOBS } from '../../cli/jobs.ts'
import { indexSections } from '../jobs/index-sections.ts'

await serveExecutor([...JOBS, indexSections])
