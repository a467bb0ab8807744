import { serveThread } from '../engines/threads.ts'
import { JOBS } from '../jobs/registry.ts'

serveThread(JOBS)
