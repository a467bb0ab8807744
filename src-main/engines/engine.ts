import type { Stage } from '../../src-shared/bench/run.ts'
import type { Chunk, Mapper, Reducer } from '../../src-shared/analyses/job.ts'

export { ENGINE_NAMES, STRATEGIES, type EngineName, type Strategy } from '../../src-shared/contract/engine-choices.ts'

export interface Mapped<Partial> {
  partial: Partial
  /** The chunk's share of the input. */
  bytes: number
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
  /** Where the workers can merge among themselves. The results are shares of the keys, and are merged as any others. */
  shuffle?<Options, C extends Chunk, Partial>(
    job: Reducer<Options, C, Partial>,
    options: Options,
    chunks: AsyncIterable<C>,
    signal?: AbortSignal,
  ): AsyncIterable<Mapped<Partial>>
  /** Where it would choose by the size of the input, the engine for work that is long even on a small one. */
  readonly forHeavyWork?: Engine
  /** Where it would look ahead to find the size of the input, the engine for one whose size is known. */
  forBytes?(total: number): Engine
  /** Spark's stages so far. */
  readonly stages?: readonly Stage[]
  close(): Promise<void>
}
