import type { Chunk, Mapper } from '../jobs/job.ts'

export const ENGINE_NAMES = ['sequential', 'parallel'] as const
export type EngineName = (typeof ENGINE_NAMES)[number]

export interface Mapped<Partial> {
  partial: Partial
  /** The chunk's share of the input. */
  bytes: number
  milliseconds: number
}

/** An engine only schedules. It may serve many runs, also at once, until it is closed. */
export interface Engine {
  /** One result for each chunk, in the chunks' order. It takes only a few chunks ahead of its reader. */
  map<Options, C extends Chunk, Partial>(
    job: Mapper<Options, C, Partial>,
    options: Options,
    chunks: AsyncIterable<C>,
    signal?: AbortSignal,
  ): AsyncIterable<Mapped<Partial>>
  close(): Promise<void>
}
