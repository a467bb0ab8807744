// The engine that a worker's present task runs on. A worker runs one task at a time.
import type { Strategy } from '../../src-shared/contract/engine-choices.ts'
import { engineBySize } from '../engines/by-size.ts'
import { parallelEngine } from '../engines/parallel.ts'
import type { Setting } from '../engines/runner.ts'
import type { Progress } from '../engines/scheduler.ts'
import { sequentialEngine } from '../engines/sequential.ts'
import { threadWorkers } from '../engines/threads.ts'
import { linkedEngine } from './spark/link.ts'

/** From the main process, just before a task. With Spark it brings a port to the process that holds it. */
export interface Offer {
  kind: 'engine'
  threads: number
  /** The threads' program. */
  script: string
  strategy: Strategy
}

type TaskEngine = Pick<Setting, 'engine' | 'strategy' | 'onProgress'>

/** Below this, starting the threads and filling a word cache in each costs more than they save. */
const THREADS_FROM_BYTES = 2 << 20

const ALONE: TaskEngine = { engine: sequentialEngine() }
let present = ALONE

export function taskEngine(): TaskEngine {
  return present
}

export function useEngine(engine: TaskEngine): void {
  present = engine
}

/** `tell` takes the share of the work that is done. */
export function takeOffer(
  { threads, script, strategy }: Offer,
  port: Electron.MessagePortMain | undefined,
  tell: (share: number) => void,
): void {
  let last: Progress = { done: 0, total: null }
  const show = (ahead: number): void => void (last.total && tell((last.done + ahead) / last.total))
  function onProgress(progress: Progress): void {
    last = progress
    show(0)
  }
  const local =
    threads > 1
      ? engineBySize(ALONE.engine, parallelEngine(threadWorkers(script), threads), THREADS_FROM_BYTES)
      : ALONE.engine
  useEngine(port ? { engine: linkedEngine(port, show), strategy, onProgress } : { engine: local, onProgress })
}

export async function endTask(): Promise<void> {
  const { engine } = present
  present = ALONE
  await engine.close()
}
