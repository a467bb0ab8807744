// Layers as the library keeps them: a row for each unit, and one for each work and corpus with the total of a sum.
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { Refusal } from '../../src-shared/language/message.ts'
import { isSum, layersIn, needsCorrections, topicsIn, type Sum } from '../../src-shared/layers/layer.ts'
import { selectionOf, type Scope, type Selection } from '../../src-shared/text/selection.ts'
import { bearingFinder } from '../../src-shared/verse/bearing.ts'
import { onTopics, TOPICS, type Topic } from '../../src-shared/verse/correction.ts'
import type { Chunks, LayerStore, Make, Wanted } from '../corpus/text-source.ts'
import type { Library } from './client.ts'
import { topicTag, type Owner, type PackedResults } from './result-rows.ts'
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
  return `${topicsIn([layer]).map(topicTag).join('')}${layer.name} ${versions.join('.')} ${JSON.stringify(options ?? null)}`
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

  async function* read(level: Owner['level'], ids: readonly number[], wanted: Wanted): AsyncGenerator<unknown> {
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
  async function dropCorrected(scopes: readonly Scope[]): Promise<void> {
    const documents = (
      await Promise.all(scopes.map((scope) => library.uncorrectedDocuments({ scope, generation })))
    ).flat()
    for (const since of new Set(documents.map(({ corrected }) => corrected))) {
      const changed = await library.correctionsChangedSince(since)
      const finders = TOPICS.map((topic) => ({ topic, find: bearingFinder(onTopics(changed, [topic])) }))
      const checked = new Map(
        documents
          .filter(({ corrected }) => corrected === since)
          .map((basis) => [basis.id, { basis, sections: [] as { id: number; topic: Topic }[] }]),
      )
      for await (const unit of withTexts(library, await unitsOfAll([...checked.values()].map(({ basis }) => basis)))) {
        for (const { topic, find } of finders) {
          if (!find(unit.text, unit).next().done) checked.get(unit.documentId)!.sections.push({ id: unit.id, topic })
        }
      }
      await library.dropCorrected({ generation, checked: [...checked.values()] })
    }
  }

  /** A document's own row is stored last, since it vouches for those of its sections. */
  async function fillScopes(scopes: readonly Scope[], all: readonly Wanted[], make: Make): Promise<void> {
    const [names, generation] = [all.map(nameOf), generationFor(all)]
    if (generation !== null) await dropCorrected(scopes)
    const documents = (await Promise.all(scopes.map((scope) => library.missingResults({ scope, names })))).flat()
    if (documents.length === 0) return
    const packed = (values: unknown[]): PackedResults =>
      Object.fromEntries(names.map((name, at) => [name, pack(values[at])]))
    const units = await unitsOfAll(
      documents.flatMap(({ sections }) => sections.map((id) => ({ level: 'section', id }) as const)),
    )
    const made = make(chunksOf(units), all)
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
      await made.return(undefined)
    }
  }

  async function totalOfScope(scope: Owner, wanted: Wanted): Promise<unknown> {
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

  /** A unit that is selected only in part has no stored value. */
  async function* each(
    selection: Selection,
    wanted: Wanted,
    all: readonly Wanted[],
    make: Make,
  ): ReturnType<LayerStore['each']> {
    const units = await unitsIn(library, selection)
    const [whole, partial] = [units.filter(({ chosen }) => !chosen), units.filter(({ chosen }) => chosen)]
    await fillScopes(
      [...new Set(whole.map(({ documentId }) => documentId))].map((id) => ({ level: 'document', id })),
      all,
      make,
    )
    const [stored, made] = [
      read(
        'section',
        whole.map(({ id }) => id),
        wanted,
      ),
      make(chunksOf(partial), [wanted]),
    ]
    try {
      for (const unit of units)
        yield { unit, value: unit.chosen ? (await made.next()).value[0] : (await stored.next()).value }
    } finally {
      await made.return(undefined)
    }
  }

  return {
    each,
    async total(selection, wanted, all, make) {
      const { scopes, where } = selection
      const [{ level, id, poems, lines, except } = { level: 'work' } as Scope] = scopes
      if (scopes.length === 1 && level !== 'work' && where.length === 0 && !poems && !lines && !except) {
        await fillScopes(scopes, all, make)
        return totalOfScope({ level, id }, wanted)
      }
      async function* values(): AsyncGenerator<unknown> {
        for await (const { value } of each(selection, wanted, all, make)) yield value
      }
      return totalOf(wanted, values())
    },
  }
}
