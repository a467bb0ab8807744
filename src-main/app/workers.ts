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

export interface Staffing {
  size: number
  /** They stay when they are idle. */
  lasting: boolean
  /** How many share one piece of work, where the settings decide that. The pool grows to as many. */
  lanes?(): number
  isOnSpark?(): boolean
}

/** A pool of workers that run tasks. */
export class Workers {
  readonly run = new Proxy({} as TaskCalls, {
    get: (_target, name) => (input: unknown, signal?: AbortSignal) => this.#submit(String(name), input, signal),
  })
  readonly #start: StartWorker
  readonly #staffing: Staffing
  #pool: WorkerPool | null = null
  #poolSize = 0
  #busy = 0
  #retirement: NodeJS.Timeout | undefined
  #closed = false

  constructor(start: StartWorker, staffing: Staffing) {
    this.#start = start
    this.#staffing = staffing
  }

  get isOnSpark(): boolean {
    return this.#staffing.isOnSpark?.() ?? false
  }

  get #lanes(): number {
    return this.#staffing.lanes?.() ?? this.#staffing.size
  }

  /** For a task that uses `spread`. Here each worker gets an item at a time. On Spark one gets them all, and hands them on. */
  async share<Item extends { size: number }>(
    items: readonly Item[],
    control: Control,
    visit: (some: readonly Item[]) => Promise<unknown>,
  ): Promise<void> {
    followTasks(control)
    if (this.isOnSpark && items.length > 0) await visit(items)
    else await this.each(items, control, (item) => visit([item]))
  }

  /** Visits the items in order, as many at once as there are workers. Progress goes by their sizes. */
  async each<Item extends { size: number }>(
    items: readonly Item[],
    { signal, progress }: Control,
    visit: (item: Item) => Promise<unknown>,
  ): Promise<void> {
    const total = items.reduce((sum, { size }) => sum + size + 1, 0)
    const waiting = items.values()
    let done = 0
    const lane = async (): Promise<void> => {
      for (const item of waiting) {
        signal.throwIfAborted()
        await visit(item)
        progress((done += item.size + 1) / total)
      }
    }
    await Promise.all(Array.from({ length: this.#lanes }, lane))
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
    const size = Math.max(this.#staffing.size, this.#lanes)
    if (this.#busy++ === 0 && size !== this.#poolSize) void this.#retire()
    this.#pool ??= new WorkerPool(this.#start, (this.#poolSize = size))
    const request = { job, options, chunk: { bytes: 0 } }
    const outcome = await this.#pool.submit(request, signal, (share) => progressOfTask(signal, share))
    if (--this.#busy === 0 && !this.#staffing.lasting) {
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
