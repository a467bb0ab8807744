import { serveExecutor } from '../engines/spark/executor.ts'
import { JOBS } from '../jobs/registry.ts'

await serveExecutor(JOBS)
