import { Refusal } from '../../src-shared/language/message.ts'
import { WorkerPool } from '../engines/pool.ts'
import type { StartWorker } from '../engines/worker.ts'
import { followTasks, progressOfTask, type Control } from './activities.ts'
import type { Tasks } from './tasks/index.ts'

/** The tasks, as the main process calls them. An abort ends the task's worker at once. */
export type TaskCalls = {
  [Name in keyof Tasks]: (
    input: Parameters<Tasks[Name]> extends [unknown, infer Input] ? Input : void,
    signal?: AbortSignal,
  ) => ReturnType<Tasks[Name]>
}

/** An idle worker holds a hundred megabytes or so, and a new one starts in a fraction of a second. */
const IDLE_MILLISECONDS = 60_000

export function isCancellation(error: unknown): boolean {
  return (error as Error | null)?.name === 'AbortError'
}

export interface PoolSizing {
  size: number
  /** They stay when they are idle. */
  lasting: boolean
  /** How many share one piece of work, where the settings decide that. The pool grows to as many. */
  lanes?(): number
}

/** A pool of workers that run tasks. */
export class Workers {
  readonly run = new Proxy({} as TaskCalls, {
    get: (_target, name) => (input: unknown, signal?: AbortSignal) => this.#submit(String(name), input, signal),
  })
  readonly #start: StartWorker
  readonly #sizing: PoolSizing
  #pool: WorkerPool | null = null
  #poolSize = 0
  #busy = 0
  #retirement: NodeJS.Timeout | undefined
  #closed = false

  constructor(start: StartWorker, sizing: PoolSizing) {
    this.#start = start
    this.#sizing = sizing
  }

  get #lanes(): number {
    return this.#sizing.lanes?.() ?? this.#sizing.size
  }

  /** Visits the items in order, as many at once as there are workers. Progress goes by their sizes, and by that of a task which is given the item's `signal`. */
  async each<Item extends { size: number }>(
    items: readonly Item[],
    { signal, progress }: Control,
    visit: (item: Item, signal: AbortSignal) => Promise<unknown>,
  ): Promise<void> {
    const total = items.reduce((sum, { size }) => sum + size + 1, 0)
    const waiting = items.values()
    let done = 0
    const lane = async (): Promise<void> => {
      for (const item of waiting) {
        signal.throwIfAborted()
        let counted = 0
        const advance = (share: number): void => {
          if (share <= counted) return
          progress((done += (share - counted) * (item.size + 1)) / total)
          counted = share
        }
        const own = AbortSignal.any([signal])
        followTasks({ signal: own, progress: (share) => advance(Math.min(1, share)) })
        await visit(item, own)
        advance(1)
      }
    }
    await Promise.all(Array.from({ length: this.#lanes }, lane))
  }

  /** Ends the workers now if none is busy. The next task starts new ones. */
  rest(): void {
    if (this.#busy === 0) void this.#retire()
  }

  async close(): Promise<void> {
    this.#closed = true
    await this.#retire()
  }

  async #retire(): Promise<void> {
    const pool = this.#pool
    this.#pool = null
    await pool?.close()
  }

  async #submit(job: string, options: unknown, signal: AbortSignal = new AbortController().signal): Promise<unknown> {
    const cancelled = new DOMException('The work was cancelled.', 'AbortError')
    if (this.#closed) throw cancelled
    clearTimeout(this.#retirement)
    const size = Math.max(this.#sizing.size, this.#lanes)
    if (this.#busy++ === 0 && size !== this.#poolSize) void this.#retire()
    this.#pool ??= new WorkerPool(this.#start, (this.#poolSize = size))
    const request = { job, options, chunk: { bytes: 0 } }
    const outcome = await this.#pool.submit(request, signal, (share) => progressOfTask(signal, share))
    if (--this.#busy === 0 && !this.#sizing.lasting) {
      this.#retirement = setTimeout(() => this.#retire(), IDLE_MILLISECONDS).unref()
    }
    switch (outcome.kind) {
      case 'mapped':
        return outcome.partial
      case 'failed':
        throw new Refusal(outcome.message, { cause: outcome.stack })
      case 'lost':
        throw new Refusal('workersStopped', { cause: outcome.cause })
      case 'cancelled':
        throw cancelled
    }
  }
}
