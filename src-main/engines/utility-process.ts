import { constants, setPriority } from 'node:os'
import { utilityProcess, type MessagePortMain, type UtilityProcess } from 'electron'
import type { MapReply, StartWorker } from './worker.ts'

/** Windows has no step between. Elsewhere "below normal" would get a tenth of a turn on a busy machine. */
const BACKGROUND_PRIORITY = process.platform === 'win32' ? constants.priority.PRIORITY_BELOW_NORMAL : 5

export interface UtilityWorkerOptions {
  script: string
  name: string
  /** Yields the processor to the window. */
  background: boolean
  /** Makes the port that a new worker gets with its first message. */
  port(): MessagePortMain
  beforeRequest?(child: UtilityProcess): void
}

/** The application's workers. Each is a process, so one that runs out of memory takes nothing else with it. */
export function utilityWorkers({ script, name, background, port, beforeRequest }: UtilityWorkerOptions): StartWorker {
  return (listener) => {
    const child = utilityProcess.fork(script, [], { serviceName: name })
    let stopped = false
    child.postMessage('connect', [port()])
    child.on('message', (reply: MapReply | number) =>
      typeof reply === 'number' ? listener.onProgress(reply) : listener.onReply(reply),
    )
    child.once('exit', (code) => listener.onExit(`its process ended with code ${code}`))
    child.once('spawn', () => {
      // A process cannot be killed before it has started.
      if (stopped) child.kill()
      else if (background && child.pid) lowerPriority(child.pid)
    })
    return {
      send(request) {
        beforeRequest?.(child)
        child.postMessage(request)
      },
      stop() {
        stopped = true
        // A worker that is busy never gets to handle the polite signal.
        if (child.pid) killNow(child.pid)
      },
    }
  }
}

function lowerPriority(pid: number): void {
  try {
    setPriority(pid, BACKGROUND_PRIORITY)
  } catch {
    // The system does not allow it, and the work is done all the same.
  }
}

function killNow(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL')
  } catch {
    // It has ended already.
  }
}
