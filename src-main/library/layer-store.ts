// Layers as the library keeps them: a row for each unit, and one for each work and corpus with the total of a sum.
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { Refusal } from '../../src-shared/language/message.ts'
import { isSum, layersIn, needsCorrections, type Sum } from '../../src-shared/layers/layer.ts'
import { selectionOf, type Scope, type Selection } from '../../src-shared/text/selection.ts'
import { bearingTest } from '../../src-shared/verse/bearing.ts'
import type { Chunks, LayerStore, Wanted } from '../corpus/text-source.ts'
import type { Library } from './client.ts'
import { CORRECTED, type PackedResults } from './result-rows.ts'
import { unitsIn, withTexts, type ListedUnit } from './units.ts'

const AT_ONCE = { read: 50, write: 500 }

export function pack(value: unknown): Uint8Array {
  return deflateRawSync(JSON.stringify(value), { level: 1 })
}

function unpack(data: Uint8Array | null): unknown {
  if (data === null) throw new Refusal('textsChanged')
  return JSON.parse(inflateRawSync(data).toString())
}

/** A row's name says all that its value depends on. */
function nameOf({ layer, options }: Wanted): string {
  const versions = layersIn([layer]).map(({ version }) => version)
  return `${needsCorrections(layer) ? CORRECTED : ''}${layer.name} ${versions.join('.')} ${JSON.stringify(options ?? null)}`
}

/** Adds up in batches, so that few values are held at once. */
async function totalOf({ layer }: Wanted, values: AsyncIterable<unknown> | Iterable<unknown>): Promise<unknown> {
  const { total } = layer as Sum<unknown>
  let held: unknown[] = []
  for await (const value of values) if (held.push(value) > AT_ONCE.read) held = [total(held)]
  return total(held)
}

export function layerStore(
  library: Library,
  generation: number,
  chunksOf: (units: readonly ListedUnit[]) => Chunks,
): LayerStore {
  const generationFor = (all: readonly Wanted[]): number | null =>
    all.some(({ layer }) => needsCorrections(layer)) ? generation : null
  const unitsOfAll = (scopes: Scope[]): Promise<ListedUnit[]> => unitsIn(library, selectionOf(...scopes))

  async function* read(level: Scope['level'], ids: readonly number[], wanted: Wanted): AsyncGenerator<unknown> {
    for (let done = 0; done < ids.length; done += AT_ONCE.read) {
      for (const data of await library.readResults({
        level,
        ids: ids.slice(done, done + AT_ONCE.read),
        name: nameOf(wanted),
      }))
        yield unpack(data)
    }
  }

  /** A correction is stored at once. Which units it bears on is found here, when their layers are next wanted. */
  async function dropCorrected(scope: Scope): Promise<void> {
    const documents = await library.uncorrectedDocuments({ scope, generation })
    for (const since of new Set(documents.map(({ corrected }) => corrected))) {
      const bears = bearingTest(await library.correctionsChangedSince(since))
      const checked = new Map(
        documents
          .filter(({ corrected }) => corrected === since)
          .map((basis) => [String(basis.id), { basis, sections: [] as number[] }]),
      )
      for await (const unit of withTexts(library, await unitsOfAll([...checked.values()].map(({ basis }) => basis)))) {
        if (bears(unit.text, unit)) checked.get(unit.work.key)!.sections.push(unit.id)
      }
      await library.dropCorrected({ generation, checked: [...checked.values()] })
    }
  }

  /** A document's own row is stored last, since it vouches for those of its sections. */
  async function fillScope(
    scope: Scope,
    all: readonly Wanted[],
    make: (chunks: Chunks) => AsyncIterable<unknown[]>,
  ): Promise<void> {
    const [names, generation] = [all.map(nameOf), generationFor(all)]
    if (generation !== null) await dropCorrected(scope)
    const documents = await library.missingResults({ scope, names })
    if (documents.length === 0) return
    const packed = (values: unknown[]): PackedResults =>
      Object.fromEntries(names.map((name, at) => [name, pack(values[at])]))
    const units = await unitsOfAll(
      documents.flatMap(({ sections }) => sections.map((id) => ({ level: 'section', id }) as const)),
    )
    const made = make(chunksOf(units))[Symbol.asyncIterator]()
    try {
      for (const { sections, ...basis } of documents) {
        for (let done = 0; done < sections.length; done += AT_ONCE.write) {
          const entries = []
          for (const id of sections.slice(done, done + AT_ONCE.write)) {
            entries.push({ scope: { level: 'section', id } as const, results: packed((await made.next()).value) })
          }
          await library.storeResults({ basis, generation, entries })
        }
        const ids = await library.partsOf(basis)
        const totals = []
        for (const wanted of all)
          totals.push(isSum(wanted.layer) ? await totalOf(wanted, read('section', ids, wanted)) : null)
        await library.storeResults({ basis, generation, entries: [{ scope: basis, results: packed(totals) }] })
      }
    } finally {
      await made.return?.()
    }
  }

  async function totalOfScope(scope: Scope, wanted: Wanted): Promise<unknown> {
    const [basis, name] = [await library.revisionOf(scope), nameOf(wanted)]
    const [stored] = await library.readResults({ level: scope.level, ids: [scope.id], name })
    if (stored !== null || scope.level !== 'corpus') return unpack(stored)
    const total = await totalOf(wanted, read('document', await library.partsOf(scope), wanted))
    await library.storeResults({
      basis,
      generation: generationFor([wanted]),
      entries: [{ scope, results: { [name]: pack(total) } }],
    })
    return total
  }

  async function idsIn(selection: Selection): Promise<number[]> {
    return (await unitsIn(library, selection)).map(({ id }) => id)
  }

  return {
    async fill({ scopes }, all, make) {
      const distinct = scopes.length > 1 ? await library.revisionsOf(scopes) : scopes
      for (const scope of distinct) await fillScope(scope, all, make)
    },
    async *each(selection, wanted) {
      const units = await unitsIn(library, selection)
      let at = 0
      for await (const value of read(
        'section',
        units.map(({ id }) => id),
        wanted,
      ))
        yield { unit: units[at++], value }
    },
    async total(selection, wanted) {
      const { scopes, where } = selection
      return scopes.length === 1 && where.length === 0
        ? totalOfScope(scopes[0], wanted)
        : totalOf(wanted, read('section', await idsIn(selection), wanted))
    },
  }
}
