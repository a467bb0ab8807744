import { serveExecutor } from '../engines/spark/executor.ts'
import { JOBS } from './jobs.ts'

await serveExecutor(JOBS)
