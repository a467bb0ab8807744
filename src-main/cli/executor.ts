import { serveExecutor } from '../engines/spark/executor.ts'
import { tuneForAnalyses } from '../engines/v8-settings.ts'
import { JOBS } from './jobs.ts'

tuneForAnalyses()
await serveExecutor(JOBS)
