// What Spark's executors run.
import { serveExecutor } from '../../engines/spark/executor.ts'
import { JOBS } from '../../cli/jobs.ts'

await serveExecutor(JOBS)
