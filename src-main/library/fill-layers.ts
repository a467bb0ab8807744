// Makes the results that documents lack: a row for each unit, and one for the document with their total or postings.
import { Refusal } from '../../src-shared/language/message.ts'
import { sum } from '../../src-shared/numbers.ts'
import { isSum, needsCorrections } from '../../src-shared/layers/layer.ts'
import { isIndex, PostingsBuilder, type Entries } from '../../src-shared/layers/postings.ts'
import { groupBy } from '../../src-shared/table/group-by.ts'
import { selectionOf } from '../../src-shared/text/selection.ts'
import type { Make, Wanted } from '../corpus/text-source.ts'
import { batchesOf } from './batches.ts'
import type { Library } from './client.ts'
import { packPostings } from './packed-postings.ts'
import { Adder, nameOf, pack } from './packed-values.ts'
import type { ListedDocument } from './queries/documents.ts'
import type { ResultEntry } from './queries/results.ts'
import { chunksOf, unitsIn, type ListedUnit } from './units.ts'

/** What it takes to make and to store layers. */
export interface Making {
  library: Library
  /** Of the corrections that `make` follows. */
  generation: number
  make: Make
}

/** Of the texts that are listed at once, and of the results that are written at once. */
const BATCH_BYTES = 1 << 20
/** Each chunk numbers its words and makes their keys anew, so a small one costs more for each verse. */
const CHUNK_BYTES = 350_000

/** Takes a document's values in order. `add` gives what is kept for the unit, and `end` what is kept for the document. */
function gathererOf(wanted: Wanted): { add(id: number, value: unknown): Uint8Array | null; end(): Uint8Array } {
  if (isIndex(wanted.layer)) {
    const builder = new PostingsBuilder()
    return { add: (id, value) => (builder.add(id, value as Entries), null), end: () => packPostings(builder.build()) }
  }
  const adder = isSum(wanted.layer) ? new Adder(wanted) : null
  return {
    add(_, value) {
      const data = pack(value)
      adder?.add(value)
      return data
    },
    end: () => pack(adder?.total() ?? null),
  }
}

/** Where a document lacks any of `needed`, it is given all of `all` that it lacks. */
export async function fillLayers(
  making: Making,
  documents: readonly ListedDocument[],
  needed: readonly Wanted[],
  all: readonly Wanted[],
): Promise<void> {
  const lackingAny = (some: readonly ListedDocument[], layers: readonly Wanted[]): Promise<Map<number, string[]>> =>
    making.library.missingResults({ ids: some.map(({ id }) => id), names: layers.map(nameOf) })
  const urgent = await lackingAny(documents, needed)
  if (urgent.size === 0) return
  const lacking = documents.filter(({ id }) => urgent.has(id))
  // An import works from the start, so this meets it half way.
  if (lacking.some(({ isImporting }) => isImporting)) lacking.reverse()
  const missing = await lackingAny(lacking, all)
  for (const alike of groupBy(lacking, ({ id }) => missing.get(id)?.join('\n')).values()) {
    const layers = all.filter((wanted) => missing.get(alike[0].id)?.includes(nameOf(wanted)))
    async function* units(): AsyncGenerator<ListedUnit[]> {
      for (const batch of batchesOf(alike, BATCH_BYTES)) {
        const still = [...(await lackingAny(batch, needed)).keys()]
        yield await unitsIn(making.library, selectionOf(...still.map((id) => ({ level: 'document', id }) as const)))
      }
    }
    if (layers.length > 0) await store(making, alike, units(), layers)
  }
}

/** A document's own row is stored last, since it vouches for those of its sections. */
async function store(
  { library, generation, make }: Making,
  documents: readonly ListedDocument[],
  units: AsyncIterable<ListedUnit[]>,
  layers: readonly Wanted[],
): Promise<void> {
  const [names, byId] = [layers.map(nameOf), new Map(documents.map((document) => [document.id, document]))]
  const isCorrected = layers.some(({ layer }) => needsCorrections(layer))
  const entries: ResultEntry[] = []
  let bytes = 0
  function hold(basis: ResultEntry['basis'], scope: ResultEntry['scope'], packed: (Uint8Array | null)[]): void {
    const results = Object.fromEntries(packed.flatMap((data, at) => (data ? [[names[at], data]] : [])))
    if (packed.some(Boolean)) entries.push({ basis, scope, results })
    bytes += sum(packed.map((data) => data?.length ?? 0))
  }
  async function write(): Promise<void> {
    bytes = 0
    const isStored = await library.storeResults({
      generation: isCorrected ? generation : null,
      entries: entries.splice(0),
    })
    if (!isStored) throw new Refusal('textsChanged')
  }

  let open: { basis: ResultEntry['basis']; left: number; gatherers: ReturnType<typeof gathererOf>[] } | null = null
  for await (const { unit, values } of make(
    chunksOf(library, units, sum(documents.map(({ size }) => size)), CHUNK_BYTES),
    layers,
  )) {
    const { id, revision, sections } = byId.get((unit as ListedUnit).documentId)!
    open ??= { basis: { level: 'document', id, revision }, left: sections, gatherers: layers.map(gathererOf) }
    const { basis, gatherers } = open
    if (basis.id !== id) throw new Refusal('textsChanged')
    hold(
      basis,
      { level: 'section', id: unit.id },
      gatherers.map(({ add }, at) => add(unit.id, values[at])),
    )
    if (--open.left === 0) {
      hold(
        basis,
        basis,
        gatherers.map(({ end }) => end()),
      )
      open = null
    }
    if (bytes >= BATCH_BYTES) await write()
  }
  if (open) throw new Refusal('textsChanged')
  if (entries.length > 0) await write()
}
