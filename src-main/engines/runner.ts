import { isDeepStrictEqual } from 'node:util'
import type { Query } from '../../src-shared/analyses/query.ts'
import type { Run, WorkTotal } from '../../src-shared/analyses/run.ts'
import type { Strategy } from '../../src-shared/contract/engine-choices.ts'
import { message, Refusal, type Message } from '../../src-shared/language/message.ts'
import {
  isSum,
  layersIn,
  needsCorrections,
  topicsIn,
  type AnyLayer,
  type Layer,
  type Sum,
} from '../../src-shared/layers/layer.ts'
import {
  isIndex,
  keyTest,
  PostingsBuilder,
  type Entries,
  type Postings,
  type Sought,
} from '../../src-shared/layers/postings.ts'
import { scansion } from '../../src-shared/layers/scansion.ts'
import { verseKinds, type VerseKinds } from '../../src-shared/layers/verse-kinds.ts'
import { chosenLines, isOfVerses } from '../../src-shared/text/fields.ts'
import { isSelection, selectionOf, type Scope, type Selection } from '../../src-shared/text/selection.ts'
import { scopeOfUnit, type Unit, type UnitHead, type Work } from '../../src-shared/text/unit.ts'
import { onTopics } from '../../src-shared/verse/correction.ts'
import type { Detail, Notice, UnitChunk } from '../corpus/chunks.ts'
import type { Chunks, Make, Storing, TextSource, Wanted } from '../corpus/text-source.ts'
import { Cache } from './cache.ts'
import { eachJob, totalJob, visitChosen, type Made, type Order } from './layer-jobs.ts'
import { Scheduler, type Scheduling } from './scheduler.ts'
import { sequentialEngine } from './sequential.ts'

const CHUNK_BYTES = 1 << 20

export interface Setting extends Scheduling {
  source: TextSource
  /** One that outlasts the query. */
  cache?: Cache
  strategy?: Strategy
  chunkBytes?: number
  onNotices?(notices: Notice[]): void
  onWarning?(message: Message): void
  onNews?(message: Message, isAskedFor?: boolean): void
}

type Plan = Chunks & { wanted: Wanted; layers: AnyLayer[]; order: Order }

const choosesVerses = (where: Order['where']): boolean => where.some(({ field }) => isOfVerses(field))

/** Serves one query: it makes the layers that are missing, on the engine, and takes the rest from the source's store. */
export class Runner {
  readonly scheduler: Scheduler
  readonly #setting: Setting
  readonly #needs: Query['needs']
  readonly #cache: Cache
  readonly #make: Make = (chunks, all) => this.#made(this.#planned(chunks, all, { where: [], by: [], detail: 'units' }))

  constructor(setting: Setting, needs: Query['needs']) {
    this.scheduler = new Scheduler(setting)
    this.#setting = setting
    this.#needs = needs
    this.#cache = setting.cache ?? new Cache()
  }

  on(selection: Selection): Run {
    const { source, engine, cache, onWarning, onNews } = this.#setting
    return {
      selection,
      on: (other) => this.on(other),
      name: () => source.name(selection),
      documents: () => source.documents(selection),
      corrections: () => onTopics(source.corrections, topicsIn(this.#needs)),
      each: <Value, Options>(layer: Layer<Value, Options>, options: Options, by: readonly string[] = []) =>
        this.#each(selection, this.#wanted(layer, options), by) as AsyncIterable<{ unit: UnitHead; value: Value }>,
      total: <Value, Options>(layer: Sum<Value, Options>, options: Options) =>
        this.#total(selection, this.#wanted(layer, options)) as Promise<Value>,
      totalsByWork: <Value, Options>(layer: Sum<Value, Options>, options: Options) =>
        this.#totalsByWork(selection, this.#wanted(layer, options)) as Promise<WorkTotal<Value>[]>,
      lookUp: (index, options, sought = {}) => this.#lookUp(selection, this.#wanted(index, options), sought),
      eachOf: <Value, Options>(layer: Layer<Value, Options>, options: Options, units: readonly number[]) =>
        this.#eachOf(selection, this.#wanted(layer, options), units) as AsyncIterable<{
          unit: UnitHead
          value: Value
          found: number
        }>,
      map: (...work) => this.scheduler.map(...work),
      reduce: (...work) => this.scheduler.reduce(...work),
      canShuffle: engine.shuffle !== undefined,
      keep: (name, key, make, size = 2, needs) => this.#keep(name, [selection, key], size, make, needs),
      store: (name, from, key, make) => this.#store(name, from, selection, key, make),
      isLasting: cache !== undefined,
      warn: (message) => onWarning?.(message),
      tell: (...news) => onNews?.(...news),
    }
  }

  /** Has the source's store make those of the layers that it lacks, in one pass. */
  async prepare(selection: Selection, all: readonly Wanted[]): Promise<void> {
    await this.#setting.source.store?.prepare(selection, all, this.#make)
  }

  async #keep<Value>(
    name: string,
    key: unknown,
    size: number,
    make: (basis: string) => Value | Promise<Value>,
    needs: Query['needs'] = this.#needs,
  ): Promise<Value> {
    const { source } = this.#setting
    const selections: Selection[] = []
    let groupsVerses = false
    const text = JSON.stringify(key, (field, value) => {
      if (isSelection(value)) selections.push(value)
      groupsVerses ||= field === 'by' && [value].flat().some(isOfVerses)
      return value
    })
    const revisions = await Promise.all(selections.map((selection) => source.revision(selection)))
    const isScanned = groupsVerses || selections.some(({ where }) => choosesVerses(where))
    const topics = topicsIn(isScanned ? [scansion, ...needs] : needs)
    const basis = JSON.stringify([revisions, topics.map((topic) => source.lastChanges?.[topic])])
    return this.#cache.keep(name, text, basis, size, () => make(basis))
  }

  #store<Value>(
    name: string,
    from: AnyLayer,
    selection: Selection,
    key: unknown,
    make: () => Promise<Value>,
  ): Promise<Value> {
    const { store } = this.#setting.source
    const versions = layersIn([from]).map(({ version }) => version)
    const stored = (basis: string): Promise<Value> =>
      store?.answer(selection, { name: `${name} ${JSON.stringify(key)}`, basis: `${versions} ${basis}` }, make) ??
      make()
    return this.#keep(name, [selection, key], 2, stored, [from])
  }

  #wanted(layer: AnyLayer, options: unknown): Wanted {
    if (layersIn(this.#needs).includes(layer)) return { layer, options }
    throw new Error(`The query does not say that it needs ${layer.name}.`)
  }

  async *#each(
    asked: Selection,
    wanted: Wanted,
    by: readonly string[],
  ): AsyncGenerator<{ unit: UnitHead; value: unknown }> {
    const [{ store }, selection] = [this.#setting.source, await this.#narrowed(asked)]
    if (store && wanted.layer.stored && !isIndex(wanted.layer) && !by.some(isOfVerses))
      return yield* store.each(selection, this.#storing(wanted))
    const works = new Map<string, Work>()
    for await (const { unit, values } of this.#made(await this.#plan(selection, wanted, by))) {
      // A file's language is that of its greater part, which only its last units know.
      const known = works.get(unit.work.key) ?? unit.work
      if (known !== unit.work) unit.work = Object.assign(known, unit.work)
      works.set(known.key, known)
      yield { unit, value: values[0] }
    }
    if (works.size === 0) this.#warnOfNothing(selection)
  }

  async #total(asked: Selection, wanted: Wanted): Promise<unknown> {
    const [{ store }, selection] = [this.#setting.source, await this.#narrowed(asked)]
    if (store && wanted.layer.stored) return store.total(selection, this.#storing(wanted))
    const { layers, order, chunks, total } = await this.#plan(selection, wanted, [], 'lines')
    const sum = layers[0] as Sum<unknown, never>
    const { value, notices } = await this.scheduler.reduce(totalJob(sum), order, chunks, { total })
    this.#notify(notices, wanted)
    if (selection.where.length > 0 && isDeepStrictEqual(value, sum.total([]))) this.#warnOfNothing(selection)
    return value
  }

  async #totalsByWork(asked: Selection, wanted: Wanted): Promise<WorkTotal<unknown>[]> {
    const [{ store }, selection] = [this.#setting.source, await this.#narrowed(asked)]
    const [{ total }, works] = [wanted.layer as Sum<unknown, never>, new Map<string, WorkTotal<unknown>>()]
    function add(work: Work, scope: Scope, units: number, value: unknown): void {
      const known = works.get(work.key)
      if (!known) works.set(work.key, { work, selection: selectionOf(scope), units, value })
      else
        Object.assign(known, { units: known.units + units, value: total([known.value, value]) }).selection.scopes.push(
          scope,
        )
    }
    if (store && wanted.layer.stored) {
      for await (const { work, scope, units, value } of store.eachWork(selection, this.#storing(wanted)))
        add(work, scope, units, value)
    } else
      for await (const { unit, value } of this.#each(selection, wanted, [])) add(unit.work, scopeOfUnit(unit), 1, value)
    return [...works.values()]
  }

  /** Without a store, a unit is known by its place in the selection. */
  async #lookUp(asked: Selection, wanted: Wanted, sought: Sought): Promise<Postings[]> {
    const [{ store }, selection] = [this.#setting.source, await this.#narrowed(asked)]
    if (store) return store.lookUp(selection, this.#storing(wanted), sought)
    const [builders, isSought] = [[] as PostingsBuilder[], keyTest(sought)]
    let [place, last] = [0, null as Work | null]
    for await (const { unit, value } of this.#each(selection, wanted, [])) {
      if (unit.work !== last) builders.push(new PostingsBuilder(isSought))
      builders.at(-1)!.add(place++, value as Entries)
      last = unit.work
    }
    return builders.map((builder) => builder.build())
  }

  async *#eachOf(
    asked: Selection,
    wanted: Wanted,
    units: readonly number[],
  ): AsyncGenerator<{ unit: UnitHead; value: unknown; found: number }> {
    const [{ store }, selection] = [this.#setting.source, await this.#narrowed(asked)]
    if (units.length === 0) return
    if (store) {
      let count = 0
      // So few are done here before threads or a cluster could start.
      const here = new Runner({ ...this.#setting, engine: sequentialEngine(), onProgress: undefined }, this.#needs)
      for await (const one of here.#each(await store.narrowedTo(selection, units), wanted, []))
        yield { ...one, found: (count++, one.unit.id) }
      if (count < units.length) throw new Refusal('textsChanged')
      return
    }
    const held = new Map<number, { unit: UnitHead; value: unknown } | null>(units.map((found) => [found, null]))
    let place = 0
    for await (const one of this.#each(selection, wanted, [])) if (held.has(place++)) held.set(place - 1, one)
    for (const [found, one] of held) yield { ...one!, found }
  }

  /** A misspelt value would otherwise pass for a finding. */
  #warnOfNothing({ where }: Selection): void {
    if (where.length > 0) this.#setting.onWarning?.(message('nothingSelected'))
  }

  /** A store knows the kinds of its verses, so conditions on them become lists of lines, and nothing is scanned to tell. */
  async #narrowed(selection: Selection): Promise<Selection> {
    const [{ store }, { where }] = [this.#setting.source, selection]
    if (!store || !choosesVerses(where)) return selection
    return this.#keep('narrowed', selection, 4, async () => {
      const scopes: Scope[] = []
      for await (const { unit, value } of store.each(
        selection,
        this.#storing({ layer: verseKinds, options: undefined }),
      )) {
        const { kinds, textLines } = value as VerseKinds
        const lines = chosenLines(unit, kinds, where).at(0)?.lines
        const isWhole = lines?.length === textLines
        if (lines) scopes.push({ level: 'section', id: unit.id, ...(!isWhole && { lines }) })
      }
      return selectionOf(...scopes)
    })
  }

  /** Layers without options are stored together, since what they need in common is then made once. */
  #storing(wanted: Wanted): Storing {
    const isScanned = ({ needs }: AnyLayer): boolean => layersIn(needs).includes(scansion)
    // What rests on other corrections takes other work, such as tagging, which this answer should not wait for.
    const topics = topicsIn([wanted.layer])
    const others = layersIn(this.#needs).filter(
      (layer) =>
        layer !== wanted.layer &&
        layer.stored &&
        isScanned(layer) &&
        topicsIn([layer]).every((topic) => topics.includes(topic)),
    )
    const isTogether = wanted.options === undefined && isScanned(wanted.layer)
    const all = [wanted, ...(isTogether ? others.map((layer) => ({ layer, options: undefined })) : [])]
    return { wanted, all, make: this.#make }
  }

  async #plan(selection: Selection, wanted: Wanted, by: readonly string[], usual: Detail = 'units'): Promise<Plan> {
    const [{ layer }, options, { where }] = [wanted, wanted.options as never, selection]
    // A field may ask what only the whole file can tell.
    const detail = where.length + by.length > 0 ? 'units' : (layer.reads?.(options) ?? usual)
    const chunkBytes = this.#setting.chunkBytes ?? layer.chunkBytes?.(options) ?? CHUNK_BYTES
    return this.#planned(await this.#setting.source.chunks(selection, { detail, chunkBytes }), [wanted], {
      where,
      by,
      detail,
    })
  }

  #planned({ chunks, total }: Chunks, all: readonly Wanted[], choice: Pick<Order, 'where' | 'by' | 'detail'>): Plan {
    const [{ source, strategy }, [wanted]] = [this.#setting, all]
    const layers = all.map(({ layer }) => layer)
    const isScanned = choosesVerses(choice.where) || choice.by.some(isOfVerses)
    const corrections = onTopics(source.corrections, topicsIn(isScanned ? [scansion, ...layers] : layers))
    const order = { ...choice, layers: all.map(({ layer, options }) => ({ name: layer.name, options })), corrections }
    const onDriver =
      strategy === 'min-communication' && all.length === 1 && isSum(wanted.layer) && wanted.layer.onDriver
    if (!onDriver) return { wanted, layers, order, chunks, total }
    const { layer } = onDriver
    const rest = { ...order, layers: [{ name: layer.name, options: undefined }], corrections: [], where: [], by: [] }
    return {
      wanted,
      layers: [layer],
      order: rest,
      chunks: rewritten(chunks, order, onDriver.open(wanted.options as never, corrections)),
      total,
    }
  }

  async *#made({ wanted, layers, order, chunks, total }: Plan): AsyncGenerator<Made[0]> {
    for await (const { value, notices } of this.scheduler.map(eachJob(layers), order, chunks, { total })) {
      this.#notify(notices, wanted)
      yield* value
    }
  }

  #notify(notices: Notice[], { layer, options }: Wanted): void {
    const isForItalian = layer.isForItalian?.(options as never) ?? needsCorrections(layer)
    this.#setting.onNotices?.(notices.filter(({ about }) => about !== 'language' || isForItalian))
  }
}

/** Reads the chunks here, and puts another text in place of each unit's. */
async function* rewritten(
  chunks: AsyncIterable<UnitChunk>,
  order: Order,
  textOf: (unit: Unit) => string,
): AsyncGenerator<UnitChunk> {
  for await (const chunk of chunks) {
    const units: Unit[] = []
    const notices = await visitChosen(chunk, order, (unit) => units.push({ ...unit, text: textOf(unit), lines: [] }))
    yield { ...chunk, pieces: [...notices, units] }
  }
}
