import type { AnyLayer } from '../../src-shared/layers/layer.ts'
import type { Postings, Sought } from '../../src-shared/layers/postings.ts'
import type { Scope, Selection } from '../../src-shared/text/selection.ts'
import type { UnitHead, Work } from '../../src-shared/text/unit.ts'
import type { Correction, Topic } from '../../src-shared/verse/correction.ts'
import { chunksOf, type Cutting, type UnitChunk } from './chunks.ts'
import type { ReadOptions } from './reading.ts'
import { sizeOf, type Corpus, type Source } from './source.ts'

export interface Chunks {
  chunks: AsyncIterable<UnitChunk>
  /** What their `bytes` add up to. Null for a stream. */
  total: number | null
}

/** Gives the units of a selection. There are two kinds: files, and the library. One serves one query. */
export interface TextSource {
  readonly corrections: readonly Correction[]
  /** Changes whenever the corrections do. */
  readonly generation: number
  /** The generation in which each topic last changed. */
  readonly lastChanges?: Partial<Record<Topic, number>>
  /** The units of the scopes. The workers see to the conditions. */
  chunks(selection: Selection, cutting: Cutting): Promise<Chunks>
  name(selection: Selection): Promise<string>
  documents(selection: Selection): Promise<string[]>
  /** Changes whenever the selection's texts do. */
  revision(selection: Selection): Promise<unknown>
  readonly store?: LayerStore
}

/** A layer with its options. */
export interface Wanted {
  layer: AnyLayer
  options: unknown
}

/** Gives each unit of the chunks, with a value of each layer. */
export type Make = (chunks: Chunks, wanted: readonly Wanted[]) => AsyncGenerator<{ unit: UnitHead; values: unknown[] }>

/** Where a value of `wanted` is missing or stale, a store has `all` these layers made, and keeps them. */
export interface Storing {
  wanted: Wanted
  all: readonly Wanted[]
  make: Make
}

/** Keeps layers from one query to the next. */
export interface LayerStore {
  prepare(selection: Selection, all: readonly Wanted[], make: Make): Promise<void>
  each(selection: Selection, storing: Storing): AsyncIterable<{ unit: UnitHead; value: unknown }>
  total(selection: Selection, storing: Storing): Promise<unknown>
  /** Parts of the total, each of some units of one work. */
  eachWork(
    selection: Selection,
    storing: Storing,
  ): AsyncIterable<{ work: Work; scope: Scope; units: number; value: unknown }>
  lookUp(selection: Selection, storing: Storing, sought: Sought): Promise<Postings[]>
  /** The value that was stored under this name on the same basis, or else a new one. */
  answer<Value>(
    selection: Selection,
    label: { name: string; basis: string },
    make: () => Promise<Value>,
  ): Promise<Value>
  /** As much as the selection holds of some units of its postings. */
  narrowedTo(selection: Selection, units: readonly number[]): Promise<Selection>
}

/** The files that each PATH leads to are a corpus, whose id is its place in `corpora`, from 1. */
export function fileSource(
  corpora: readonly Corpus[],
  {
    read = {},
    corrections = [],
    once = false,
  }: { read?: ReadOptions; corrections?: readonly Correction[]; once?: boolean } = {},
): TextSource {
  function sourcesIn({ scopes }: Selection): Source[] {
    const all = scopes.flatMap(({ id }) => corpora[id - 1].sources)
    const paths = new Set<string>()
    return all.filter(({ path }) => !once || (!paths.has(path) && paths.add(path)))
  }
  return {
    corrections,
    generation: 0,
    async chunks(selection, cutting) {
      const sources = sourcesIn(selection)
      return { chunks: chunksOf(sources, read, cutting), total: sizeOf(sources) }
    },
    name: async ({ scopes }) => scopes.map(({ id }) => corpora[id - 1].path).join(', '),
    documents: async (selection) => sourcesIn(selection).map(({ name }) => name),
    revision: async () => null,
  }
}
