import { message, messageOf, type Message } from '../../../src-shared/language/message.ts'
import { sparkNeeds } from '../../engines/spark/installation.ts'
import type { SparkSettings } from '../../engines/spark/master.ts'
import { SparkEngine } from '../../engines/spark/spark.ts'
import type { Batch, BatchReply } from './messages.ts'

/** Spark takes seconds to start, but while it waits it holds much memory, or a cluster's cores. */
const IDLE_MILLISECONDS = 180_000

/** Runs the workers' batches one at a time, so that ending Spark to cancel one of them harms no other. */
export class SparkServer {
  #running: { key: string; engine: SparkEngine } | null = null
  #queue: Promise<void> = Promise.resolve()
  #retirement: NodeJS.Timeout | undefined

  /** A worker is cancelled by ending its process, which closes its port. */
  serve(settings: SparkSettings, port: Electron.MessagePortMain): void {
    const gone = new AbortController()
    const reply = (message: BatchReply): void => port.postMessage(message)
    port.once('close', () => gone.abort())
    port.on('message', ({ data: batch }) => this.#enqueue(() => this.#run(settings, batch, reply, gone.signal)))
    port.start()
  }

  release(): void {
    this.#enqueue(() => this.#close())
  }

  #enqueue(work: () => Promise<void>): void {
    this.#queue = this.#queue.then(async () => {
      clearTimeout(this.#retirement)
      await work()
      if (this.#running) this.#retirement = setTimeout(() => this.release(), IDLE_MILLISECONDS)
    })
  }

  async #run(
    settings: SparkSettings,
    { job, options, chunks }: Batch,
    reply: (message: BatchReply) => void,
    signal: AbortSignal,
  ): Promise<void> {
    if (signal.aborted) return
    const fail = (...causes: Message[]): void => reply({ kind: 'failed', message: message('withoutSpark', { causes }) })
    const key = JSON.stringify(settings)
    if (this.#running?.key !== key) await this.#close()
    const needs = this.#running ? [] : sparkNeeds()
    if (needs.length > 0) return fail(...needs.map((need) => message(`need:${need}`)))
    const { engine } = (this.#running ??= { key, engine: new SparkEngine(settings) })
    try {
      let left = chunks.length
      const onProgress = (bytes: number): void => reply({ kind: 'progress', bytes })
      for await (const mapped of engine.map({ name: job }, options, chunks, signal, onProgress)) {
        reply({ kind: 'mapped', mapped })
        // A worker that has all it asked for closes its port too, and that is no cancellation.
        if (--left === 0) break
      }
    } catch (error) {
      // Whatever went wrong, the next batch gets a new session.
      await this.#close()
      if (!signal.aborted) fail(message('sparkFailed', { cause: messageOf(error) }))
    }
  }

  async #close(): Promise<void> {
    const running = this.#running
    this.#running = null
    await running?.engine.close()
  }
}
