import { message } from '../../src-shared/language/message.ts'
import type { MapReply, MapRequest, StartWorker, Worker } from './worker.ts'

export type Outcome = MapReply | { kind: 'lost'; cause: string } | { kind: 'cancelled' }

interface Task {
  request: MapRequest
  retried: boolean
  onProgress?(share: number): void
  settle(outcome: Outcome): void
}

interface Slot {
  worker: Worker
  task: Task | null
}

/** Workers, started as they are needed. One that dies is replaced, and its chunk is tried again, once. */
export class WorkerPool {
  private readonly slots = new Set<Slot>()
  private readonly stopping = new Set<Promise<unknown>>()
  private readonly startWorker: StartWorker
  private readonly size: number
  private queue: Task[] = []
  private closed = false

  constructor(startWorker: StartWorker, size: number) {
    this.startWorker = startWorker
    this.size = size
  }

  /** Never rejects, so that an outcome can wait its turn unobserved. */
  submit(request: MapRequest, signal: AbortSignal, onProgress?: Task['onProgress']): Promise<Outcome> {
    if (this.closed || signal.aborted) return Promise.resolve({ kind: 'cancelled' })
    return new Promise((resolve) => {
      const cancel = (): void => this.cancel(task)
      const task: Task = {
        request,
        retried: false,
        onProgress,
        settle(outcome) {
          signal.removeEventListener('abort', cancel)
          resolve(outcome)
        },
      }
      signal.addEventListener('abort', cancel)
      this.queue.push(task)
      this.dispatch()
    })
  }

  async close(): Promise<void> {
    this.closed = true
    for (const task of this.queue.splice(0)) task.settle({ kind: 'cancelled' })
    for (const slot of this.slots) this.stopSlot(slot)?.settle({ kind: 'cancelled' })
    await Promise.all(this.stopping)
  }

  private dispatch(): void {
    while (this.queue.length > 0) {
      // What ended one worker may be ending the idle ones too, so a second try takes the new one in its place.
      const idle = this.queue[0].retried ? undefined : [...this.slots].find(({ task }) => task === null)
      if (!idle && this.slots.size >= this.size) return
      const task = this.queue.shift()!
      try {
        const slot = idle ?? this.startSlot()
        slot.worker.send(task.request)
        slot.task = task
      } catch (error) {
        task.settle({ kind: 'failed', message: message('workerNotStarted', { cause: String(error) }) })
      }
    }
  }

  private startSlot(): Slot {
    const slot: Slot = {
      task: null,
      worker: this.startWorker({
        onReply: (reply) => {
          slot.task?.settle(reply)
          slot.task = null
          this.dispatch()
        },
        onProgress: (share) => slot.task?.onProgress?.(share),
        onExit: (cause) => this.replace(slot, cause),
      }),
    }
    this.slots.add(slot)
    return slot
  }

  private replace(slot: Slot, cause: string): void {
    if (!this.slots.delete(slot)) return
    const { task } = slot
    slot.task = null
    if (task?.retried) {
      task.settle({ kind: 'lost', cause })
    } else if (task) {
      task.retried = true
      this.queue.unshift(task)
    }
    this.dispatch()
  }

  private cancel(task: Task): void {
    this.queue = this.queue.filter((waiting) => waiting !== task)
    for (const slot of this.slots) if (slot.task === task) this.stopSlot(slot)
    task.settle({ kind: 'cancelled' })
    // Later, so that no worker is started for a task that the same signal is about to cancel.
    queueMicrotask(() => this.dispatch())
  }

  /** Returns the task that the worker leaves undone. */
  private stopSlot(slot: Slot): Task | null {
    const { task } = slot
    slot.task = null
    this.slots.delete(slot)
    const stopped: Promise<unknown> = Promise.allSettled([slot.worker.stop()]).then(() => this.stopping.delete(stopped))
    this.stopping.add(stopped)
    return task
  }
}
