import type { Message } from '../language/message.ts'
import type { AnyLayer, Layer, Need, Sum } from '../layers/layer.ts'
import type { Index, Postings, Sought } from '../layers/postings.ts'
import type { Selection } from '../text/selection.ts'
import type { UnitHead, Work } from '../text/unit.ts'
import type { Correction } from '../verse/correction.ts'
import type { Chunk, Mapper, Reducer } from './job.ts'

export type Write = (data: string | Uint8Array) => Promise<void>

export interface Output {
  /** Bytes that are written are given away. */
  write: Write
  /** A place for text that must wait for something that comes before it, however long it grows. */
  hold(): { add(text: string): Promise<void>; release(write: Write): Promise<void> }
}

/** A stretch of work on something other than units. Its chunks' `bytes` add up to `total`. */
export interface Stage {
  /** For the command line's progress, such as `Comparing`. */
  title: string
  total: number
  /** Even a small input is long work, and is worth spreading over threads. */
  isHeavy?: boolean
}

export interface WorkTotal<Value> {
  work: Work
  /** As much of the work as is selected, and how many units that is. */
  selection: Selection
  units: number
  value: Value
}

type Chunks<C> = Iterable<C> | AsyncIterable<C>

/** A selection, as a query sees it. It does not tell which source or which engine is behind it. */
export interface Run {
  readonly selection: Selection
  /** The same source and engine, for other texts. */
  on(selection: Selection): Run
  /** What the user calls the selection. */
  name(): Promise<string>
  /** The names of the files that its scopes touch. */
  documents(): Promise<string[]>

  /** Those on the topics that the query needs, for work that is no layer's. */
  corrections(): readonly Correction[]

  /** Each unit with its value, in reading order. The layer must be among the query's `needs`. Where `by` names form or
   * metre, a unit comes once for each, narrowed to the verses of that `kind`. */
  each<Value, Options>(
    layer: Layer<Value, Options>,
    options: Options,
    by?: readonly string[],
  ): AsyncIterable<{ unit: UnitHead; value: Value }>
  total<Value, Options>(layer: Sum<Value, Options>, options: Options): Promise<Value>
  /** In the order in which the works first appear. */
  totalsByWork<Value, Options>(layer: Sum<Value, Options>, options: Options): Promise<WorkTotal<Value>[]>

  /**
   * The rows that have the keys sought, or any, file by file in reading order. The library reads only those, and files
   * are walked. Every look-up of one query gives the same units in the same lists, whatever it finds.
   */
  lookUp<Options>(index: Index<Options>, options: Options, sought?: Sought): Promise<Postings[]>
  /** As `each`, for some `units` of a look-up, in the order given. `found` is what the look-up called the unit. */
  eachOf<Value, Options>(
    layer: Layer<Value, Options>,
    options: Options,
    units: readonly number[],
  ): AsyncIterable<{ unit: UnitHead; value: Value; found: number }>

  /** Other work for the engine, with a result for each chunk, in order. The job must be among the analysis's `jobs`. */
  map<Options, C extends Chunk, Partial>(
    job: Mapper<Options, C, Partial>,
    options: Options,
    chunks: Chunks<C>,
    stage: Stage,
  ): AsyncIterable<Partial>
  /** The results merged, by the workers themselves where the job can `scatter` and the engine `canShuffle`. */
  reduce<Options, C extends Chunk, Partial>(
    job: Reducer<Options, C, Partial>,
    options: Options,
    chunks: Chunks<C>,
    stage: Stage,
  ): Promise<Partial>
  readonly canShuffle: boolean

  /**
   * The one cache. It holds the last `size` values of each name, each until the selection's texts change, or the
   * corrections if the query needs them. `key` is whatever else the value depends on; selections in it count too,
   * and so do the corrections if it has a `by` that names form or metre. `needs` is for a value that rests on less
   * than the query does.
   */
  keep<Value>(
    name: string,
    key: unknown,
    make: () => Value | Promise<Value>,
    size?: number,
    needs?: readonly Need[],
  ): Promise<Value>
  /**
   * As `keep`, for what is worked out from one layer of every file. The library also stores it for whole corpora, so
   * that it outlasts a restart. `name` must change whenever what `make` gives does.
   */
  store<Value>(name: string, from: AnyLayer, key: unknown, make: () => Promise<Value>): Promise<Value>
  /** Whether what is kept can serve a later query. If not, it is better to hold little. */
  readonly isLasting: boolean

  /** The command line prints it. A view must say the same from the query's answer. */
  warn(message: Message): void
  /** The same, for what is no warning. What a flag has asked to hear is told even with `--quiet`. */
  tell(message: Message, isAskedFor?: boolean): void
}
