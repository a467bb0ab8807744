import { serveThread } from '../engines/threads.ts'
import { JOBS } from './jobs.ts'

serveThread(JOBS)
