import type { Within } from '../../src-shared/analyses/run.ts'
import type { AnyLayer } from '../../src-shared/layers/layer.ts'
import type { Selection } from '../../src-shared/text/selection.ts'
import type { UnitHead } from '../../src-shared/text/unit.ts'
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
  within(selection: Selection): Promise<Within>
  /** Changes whenever the selection's texts do. */
  revision(selection: Selection): Promise<unknown>
  readonly store?: LayerStore
}

/** A layer with its options. */
export interface Wanted {
  layer: AnyLayer
  options: unknown
}

/** Gives, for each unit of the chunks, a value of each layer. */
export type Make = (chunks: Chunks, wanted: readonly Wanted[]) => AsyncGenerator<unknown[]>

/** Keeps layers from one query to the next. Where a value is missing or stale, it has `all` the layers made, and stores them. */
export interface LayerStore {
  each(
    selection: Selection,
    wanted: Wanted,
    all: readonly Wanted[],
    make: Make,
  ): AsyncIterable<{ unit: UnitHead; value: unknown }>
  total(selection: Selection, wanted: Wanted, all: readonly Wanted[], make: Make): Promise<unknown>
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
    within: async (selection) => ({ corpora: selection, isSelected: () => true }),
    revision: async () => null,
  }
}
