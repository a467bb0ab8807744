/** A piece of work. It crosses to a worker by structured clone, as do a job's options and partial results. */
export interface Chunk {
  /** How much of the input it stands for, for progress. */
  bytes: number
}

/** The half of a job that a worker runs. */
export interface Mapper<Options, C extends Chunk, Partial> {
  /** How a worker finds the job in its registry. */
  name: string
  /** Depends on its arguments alone, so that it can run anywhere, and again. */
  map(chunk: C, options: Options): Partial | Promise<Partial>
  /** What stands for a chunk that killed two workers. Without it such a chunk fails the whole run. */
  lost?(chunk: C, cause: string, options: Options): Partial
}

/** A job whose results are merged into one. */
export interface Reducer<Options, C extends Chunk, Partial> extends Mapper<Options, C, Partial> {
  empty(): Partial
  /** Associative. It may change and return `left`. */
  merge(left: Partial, right: Partial): Partial
  /** Lets an engine with a shuffle merge on its workers. Deals out the keys, each always to the same share. */
  scatter?(partial: Partial, shares: number): Partial[]
  /** What such a worker then makes of its merged share. */
  reduce?(share: Partial, options: Options): Partial
}

export interface Splitter<Input, C extends Chunk> {
  /** Cuts only where no result can depend on the cut. `chunkBytes` is a wish, not a limit. */
  split(input: Input, chunkBytes: number): AsyncIterable<C> | Iterable<C>
}

/** An analysis with one result, such as a table. */
export interface Job<Input, Options, C extends Chunk, Partial, Result>
  extends Splitter<Input, C>, Mapper<Options, C, Partial> {
  empty(): Partial
  /** Associative. It may change and return `left`. */
  merge(left: Partial, right: Partial): Partial
  finish(total: Partial, options: Options): Result
  /** Lets an engine with a shuffle merge on its workers. Deals out the keys, each always to the same share. */
  scatter?(partial: Partial, shares: number): Partial[]
  /** What such a worker then makes of its merged share. */
  reduce?(share: Partial, options: Options): Partial
}

/** A job that can `scatter`. */
export interface Shuffler<Options, C extends Chunk, Partial> extends Omit<
  Job<never, Options, C, Partial, unknown>,
  'split'
> {
  scatter(partial: Partial, shares: number): Partial[]
}

/** Receives a streaming job's partial results in the input's order. While it waits, no more work is started. */
export interface Sink<Partial> {
  merge(partial: Partial): void | Promise<void>
  finish(): void | Promise<void>
}

/** An analysis whose result is as large as its input, and so is passed on piece by piece and never held. */
export interface StreamingJob<Input, Options, C extends Chunk, Partial, Target>
  extends Splitter<Input, C>, Mapper<Options, C, Partial> {
  sink(target: Target, options: Options): Sink<Partial>
}

/** Any job, as a worker's registry holds it. */
export type AnyMapper = Mapper<unknown, Chunk, unknown>
