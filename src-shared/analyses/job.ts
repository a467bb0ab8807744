/** A piece of work. It crosses to a worker by structured clone, as do a job's options and partial results. */
export interface Chunk {
  /** How much of the input it stands for, for progress. */
  bytes: number
}

/** Work that any engine can run, a chunk at a time. */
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

/** Any job, as a worker's registry holds it. */
export type AnyMapper = Mapper<unknown, Chunk, unknown>
