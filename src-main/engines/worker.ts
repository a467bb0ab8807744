import type { AnyMapper, Chunk } from '../../src-shared/analyses/job.ts'
import { messageOf, type Message } from '../../src-shared/language/message.ts'

export interface MapRequest {
  job: string
  options: unknown
  chunk: Chunk
}

export type MapReply = { kind: 'mapped'; partial: unknown } | { kind: 'failed'; message: Message; stack?: string }

/** A thread or a process. It is sent one request at a time. */
export interface Worker {
  send(request: MapRequest): void
  /** Ends it at once, even in mid-chunk. */
  stop(): void | Promise<unknown>
}

export interface WorkerListener {
  onReply(reply: MapReply): void
  /** How far the request has come, from 0 to 1, if the worker says. */
  onProgress(share: number): void
  /** May be called more than once, and after `stop`: the pool tells a crash from an exit that it asked for. */
  onExit(cause: string): void
}

export type StartWorker = (listener: WorkerListener) => Worker

/** The whole of a worker's side: post back what this returns. It never rejects. */
export async function answer(jobs: readonly AnyMapper[], request: MapRequest): Promise<MapReply> {
  try {
    const job = jobs.find(({ name }) => name === request.job)
    if (!job) throw new Error(`This worker has no job named ${request.job}`)
    return { kind: 'mapped', partial: await job.map(request.chunk, request.options) }
  } catch (error) {
    return { kind: 'failed', message: messageOf(error), stack: (error as Error | null)?.stack }
  }
}
