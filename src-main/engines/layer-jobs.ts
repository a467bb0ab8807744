// The two jobs by which any engine makes any layer.
import type { AnyMapper, Mapper, Reducer } from '../../src-shared/analyses/job.ts'
import { allAnalyses } from '../../src-shared/analyses/registry.ts'
import { isSum, layersIn, topicsIn, type AnyLayer, type Maker, type Sum } from '../../src-shared/layers/layer.ts'
import { scansion } from '../../src-shared/layers/scansion.ts'
import { verseKinds } from '../../src-shared/layers/verse-kinds.ts'
import { chosenLines, isOfVerses, unitTest } from '../../src-shared/text/fields.ts'
import type { Condition } from '../../src-shared/text/selection.ts'
import { headOf, narrowed, type Unit, type UnitHead } from '../../src-shared/text/unit.ts'
import { onTopics, type Correction } from '../../src-shared/verse/correction.ts'
import type { ScannedVerse } from '../../src-shared/verse/poem.ts'
import { lostFiles, visitUnits, type Detail, type Notice, type UnitChunk } from '../corpus/chunks.ts'
import { restrainYoungHeap } from './young-heap.ts'

export interface Order {
  layers: { name: string; options: unknown }[]
  corrections: readonly Correction[]
  where: readonly Condition[]
  /** A unit is split by those of these fields that are of verses. */
  by: readonly string[]
  detail: Detail
}

/** A result, with what befell its files, in their order. */
export interface Noted<Value> {
  value: Value
  notices: Notice[]
}

export type Made = { unit: UnitHead; values: unknown[] }[]

/** Visits what the order selects of each unit, with the scansion that it took to tell, if any. */
export async function visitChosen(
  chunk: UnitChunk,
  { where, by, detail, corrections }: Order,
  visit: (unit: Unit, verses?: ScannedVerse[]) => void,
): Promise<Notice[]> {
  const isOfUnits = ![...where.map(({ field }) => field), ...by].some(isOfVerses)
  const [isChosen, scan, kindsOf] = [
    unitTest(where),
    isOfUnits ? null : await scansion.open(undefined, corrections),
    await verseKinds.open(undefined, corrections),
  ]
  return visitUnits(chunk, detail, (unit) => {
    restrainYoungHeap()
    if (!isChosen(unit)) return
    if (!scan) return visit(unit)
    const verses = scan(unit, null as never)
    for (const { kind, lines } of chosenLines(unit, kindsOf(unit, () => verses as never).kinds, where, by)) {
      const own = { ...narrowed(unit, lines), kind }
      visit(
        own,
        verses.filter(({ parts }) => !own.lines[parts[0]].excluded),
      )
    }
  })
}

/** Gives a unit's value of each layer. What they need in common is made once. */
export async function openLayers(
  layers: readonly AnyLayer[],
  order: Pick<Order, 'layers' | 'corrections'>,
): Promise<(unit: Unit, verses?: ScannedVerse[]) => unknown[]> {
  const makers = new Map<AnyLayer, Maker<unknown>>()
  for (const layer of layersIn(layers)) {
    const options = order.layers.find(({ name }) => name === layer.name)?.options as never
    makers.set(layer, await layer.open(options, onTopics(order.corrections, topicsIn([layer]))))
  }
  return (unit, verses) => {
    const made = new Map<AnyLayer, unknown>(verses && [[scansion, verses]])
    function layerOf<Value>(layer: AnyLayer): Value {
      if (!made.has(layer)) made.set(layer, makers.get(layer)!(unit, layerOf))
      return made.get(layer) as Value
    }
    return layers.map(layerOf)
  }
}

export function eachJob(known: readonly AnyLayer[]): Mapper<Order, UnitChunk, Noted<Made>> {
  return {
    name: 'layers of each unit',
    async map(chunk, order) {
      const layers = order.layers.map(({ name }) => known.find((layer) => layer.name === name)!)
      const [make, value] = [await openLayers(layers, order), [] as Made]
      return {
        value,
        notices: await visitChosen(chunk, order, (unit, verses) =>
          value.push({ unit: headOf(unit), values: make(unit, verses) }),
        ),
      }
    },
    lost: (chunk, cause) => ({ value: [], notices: lostFiles(chunk, cause) }),
  }
}

export function totalJob(layer: Sum<unknown, never>): Reducer<Order, UnitChunk, Noted<unknown>> {
  async function adderOf(order: Order): Promise<{ add(unit: Unit, verses?: ScannedVerse[]): void; total(): unknown }> {
    if (layer.adder)
      return layer.adder(order.layers[0].options as never, onTopics(order.corrections, topicsIn([layer])))
    const [make, values] = [await openLayers([layer], order), [] as unknown[]]
    return { add: (unit, verses) => values.push(make(unit, verses)[0]), total: () => layer.total(values) }
  }
  return {
    name: `total of ${layer.name}`,
    async map(chunk, order) {
      const { add, total } = await adderOf(order)
      const notices = await visitChosen(chunk, order, add)
      return { value: total(), notices }
    },
    lost: (chunk, cause) => ({ value: layer.total([]), notices: lostFiles(chunk, cause) }),
    empty: () => ({ value: layer.total([]), notices: [] }),
    merge: (left, right) => ({
      value: layer.total([left.value, right.value]),
      notices: left.notices.concat(right.notices),
    }),
    // The notices all go to the first share, and so keep their order.
    scatter:
      layer.scatter &&
      (({ value, notices }, shares) =>
        layer.scatter!(value, shares).map((share, at) => ({ value: share, notices: at === 0 ? notices : [] }))),
  }
}

/** All that a worker or an executor can be asked to do for a query. */
export async function analysisJobs(): Promise<AnyMapper[]> {
  const analyses = await allAnalyses()
  const needed = layersIn([
    verseKinds,
    (await import('../../src-shared/layers/anchors.ts')).anchors,
    ...(await import('../../src-shared/analyses/find.ts')).FIND_NEEDS,
    ...analyses.flatMap(({ layers = [] }) => layers),
    ...analyses.flatMap(({ queries }) => Object.values(queries).flatMap(({ needs }) => needs)),
  ])
  const layers = needed.flatMap((layer) => (isSum(layer) && layer.onDriver ? [layer, layer.onDriver.layer] : layer))
  return [eachJob(layers), ...layers.filter(isSum).map(totalJob), ...analyses.flatMap(({ jobs = [] }) => jobs)]
}
