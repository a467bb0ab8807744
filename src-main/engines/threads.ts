import { parentPort, Worker as Thread, type ResourceLimits } from 'node:worker_threads'
import type { AnyMapper } from '../jobs/job.ts'
import { answer, type MapRequest, type StartWorker } from './worker.ts'

/** Workers as threads of this process. `script` calls `serveThread`. */
export function threadWorkers(script: URL, resourceLimits?: ResourceLimits): StartWorker {
  return ({ onReply, onExit }) => {
    const thread = new Thread(script, { resourceLimits })
    thread.on('message', onReply)
    thread.on('error', (error) => onExit(error.message))
    thread.on('exit', (code) => onExit(`exit code ${code}`))
    return { send: (request) => thread.postMessage(request), stop: () => thread.terminate() }
  }
}

export function serveThread(jobs: readonly AnyMapper[]): void {
  const port = parentPort
  if (!port) throw new Error('This script is for a worker thread')
  port.on('message', async (request: MapRequest) => port.postMessage(await answer(jobs, request)))
}
