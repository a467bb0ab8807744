// What the main process and the workers say to the process that holds Spark, and what it answers.
import type { Mapped } from '../../engines/engine.ts'
import type { SparkSettings } from '../../engines/spark/master.ts'
import type { Chunk } from '../../../src-shared/analyses/job.ts'
import type { Message } from '../../../src-shared/language/message.ts'

/** From the main process. `serve` brings a port to a worker, for one task. */
export type Order = { kind: 'serve'; settings: SparkSettings } | { kind: 'release' } | { kind: 'stop' }

export interface Batch {
  job: string
  options: unknown
  chunks: Chunk[]
}

/** Each chunk has its result, in order, unless the batch fails. Progress is in the chunks' `bytes`. */
export type BatchReply =
  | { kind: 'progress'; bytes: number }
  | { kind: 'mapped'; mapped: Mapped<unknown> }
  | { kind: 'failed'; message: Message }
