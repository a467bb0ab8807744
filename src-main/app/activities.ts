import { setMaxListeners } from 'node:events'
import type { Activity } from '../../src-shared/contract/window.ts'

export interface Control {
  /** Give it to the workers: on abort they are stopped in mid-task. */
  signal: AbortSignal
  /** From 0 to 1. */
  progress(share: number): void
}

const bars = new WeakMap<AbortSignal, Control['progress']>()
/** How far a task has come that has no bar yet. */
const shares = new WeakMap<AbortSignal, number>()

/** A task that is given this signal, and tells how far it has come, moves this bar. */
export function followTasks({ signal, progress }: Control): void {
  bars.set(signal, progress)
  if (shares.has(signal)) progress(shares.get(signal)!)
}

export function progressOfTask(signal: AbortSignal, share: number): void {
  if (bars.has(signal)) bars.get(signal)!(share)
  else shares.set(signal, share)
}

/** Long work, which the window shows with its progress and a button that cancels it. */
export class Activities {
  readonly #running = new Map<number, { activity: Activity; controller: AbortController }>()
  readonly #onChange: () => void
  #lastId = 0

  constructor(onChange: () => void) {
    this.#onChange = onChange
  }

  list(): Activity[] {
    return [...this.#running.values()].map(({ activity }) => activity)
  }

  cancel(id: number): void {
    this.#running.get(id)?.controller.abort()
  }

  /** What `work` has left running when it fails is stopped too. */
  async run<Result>(
    title: string,
    work: (control: Control) => Promise<Result>,
    controller: AbortController = new AbortController(),
  ): Promise<Result> {
    const activity: Activity = { id: ++this.#lastId, title, progress: null }
    const progress = (share: number): void => {
      activity.progress = share
      this.#onChange()
    }
    setMaxListeners(0, controller.signal)
    followTasks({ signal: controller.signal, progress })
    this.#running.set(activity.id, { activity, controller })
    this.#onChange()
    try {
      return await work({ signal: controller.signal, progress })
    } finally {
      controller.abort()
      this.#running.delete(activity.id)
      this.#onChange()
    }
  }
}
