import { WorkerPool } from '../engines/pool.ts'
import type { StartWorker } from '../engines/worker.ts'
import type { Control } from './activities.ts'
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

/** A pool of workers that run tasks. */
export class Workers {
  readonly run = new Proxy({} as TaskCalls, {
    get: (_target, name) => (input: unknown, signal?: AbortSignal) => this.#submit(String(name), input, signal),
  })
  readonly #start: StartWorker
  readonly #size: number
  readonly #lasting: boolean
  #pool: WorkerPool | null = null
  #busy = 0
  #retirement: NodeJS.Timeout | undefined
  #closed = false

  /** `lasting` workers stay when they are idle. */
  constructor(start: StartWorker, { size, lasting }: { size: number; lasting: boolean }) {
    this.#start = start
    this.#size = size
    this.#lasting = lasting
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
    await Promise.all(Array.from({ length: this.#size }, lane))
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
    this.#busy++
    this.#pool ??= new WorkerPool(this.#start, this.#size)
    const outcome = await this.#pool.submit({ job, options, chunk: { bytes: 0 } }, signal)
    if (--this.#busy === 0 && !this.#lasting) {
      this.#retirement = setTimeout(() => this.#retire(), IDLE_MILLISECONDS).unref()
    }
    switch (outcome.kind) {
      case 'mapped':
        return outcome.partial
      case 'failed':
        throw new Error(outcome.message, { cause: outcome.stack })
      case 'lost':
        throw new Error(`Two workers stopped on this work (${outcome.cause}). There may be too little free memory.`)
      case 'cancelled':
        throw cancelled
    }
  }
}
