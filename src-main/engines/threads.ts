import { parentPort, Worker as Thread, type ResourceLimits } from 'node:worker_threads'
import type { AnyMapper } from '../../src-shared/analyses/job.ts'
import { answer, type MapRequest, type StartWorker } from './worker.ts'

/** Workers as threads of this process. `script` calls `serveThread`. */
export function threadWorkers(script: URL | string, resourceLimits?: ResourceLimits): StartWorker {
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
  port.on('message', async (request: MapRequest) => {
    const reply = await answer(jobs, request)
    port.postMessage(reply, [...ownBuffers(reply, DEEPEST, new Set())])
  })
}

/** A job's output lies near the top of its partial result. */
const DEEPEST = 6

/** The buffers that can be handed over without a copy: those that a byte array fills, and so shares with nothing. */
function ownBuffers(value: unknown, depth: number, found: Set<ArrayBuffer>): Set<ArrayBuffer> {
  if (value instanceof Uint8Array) {
    const { buffer, byteLength } = value
    if (buffer instanceof ArrayBuffer && byteLength > 0 && byteLength === buffer.byteLength) found.add(buffer)
  } else if (depth > 0 && typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)) {
    for (const inner of Object.values(value)) ownBuffers(inner, depth - 1, found)
  }
  return found
}
