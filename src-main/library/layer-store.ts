// Answers for a selection from the layers that the library keeps, which it first makes whole and current.
import { needsCorrections } from '../../src-shared/layers/layer.ts'
import { entriesOf, keyTest, PostingsBuilder, type Entries, type Postings } from '../../src-shared/layers/postings.ts'
import { sum } from '../../src-shared/numbers.ts'
import { groupBy } from '../../src-shared/table/group-by.ts'
import type { Scope, Selection } from '../../src-shared/text/selection.ts'
import { scopeOfUnit } from '../../src-shared/text/unit.ts'
import type { LayerStore, Storing, Wanted } from '../corpus/text-source.ts'
import type { Library } from './client.ts'
import { fillLayers } from './fill-layers.ts'
import { Adder, nameOf, pack, storedPostings, storedValues, totalOf, unpack } from './packed-values.ts'
import type { ListedDocument } from './queries/documents.ts'
import { markStale, repairLayers } from './repair-layers.ts'
import { storedAnswer } from './stored-answers.ts'
import { isWhole, stretchesIn, type Stretch } from './stretches.ts'
import { chunksOf, unitsIn, type ListedUnit } from './units.ts'

const hasStored = ({ units }: Stretch): boolean => units?.some(({ chosen }) => !chosen) ?? true
const next = async <Value>(values: AsyncIterator<Value>): Promise<Value> => (await values.next()).value

/** One serves one query. A unit that is selected only in part has nothing stored, and is made each time. */
export class LibraryStore implements LayerStore {
  readonly #library: Library
  readonly #generation: number
  /** So that a query's look-ups all give the same units, however an import goes on. */
  readonly #stretches = new WeakMap<Selection, Promise<Stretch[]>>()

  constructor(library: Library, generation: number) {
    this.#library = library
    this.#generation = generation
  }

  async prepare(selection: Selection, all: readonly Wanted[], make: Storing['make']): Promise<void> {
    const documents = (await this.#stretchesIn(selection)).map(({ document }) => document)
    const making = { library: this.#library, generation: this.#generation, make }
    await markStale(making, documents)
    await fillLayers(making, documents, all, all)
  }

  async *each(selection: Selection, storing: Storing): ReturnType<LayerStore['each']> {
    const stretches = await this.#stretchesIn(selection)
    await this.#renew(stretches, storing)
    const whole = stretches.flatMap(({ document: { id }, units }) =>
      units ? [] : ({ level: 'document', id } as const),
    )
    const listed = groupBy(await unitsIn(this.#library, { scopes: whole, where: [] }), ({ documentId }) => documentId)
    const units = stretches.flatMap(({ document, units }) => units ?? listed.get(document.id) ?? [])
    const values = this.#valuesOf(units, storing)
    try {
      for (const unit of units) yield { unit, value: await next(values) }
    } finally {
      await values.return(undefined)
    }
  }

  async total(selection: Selection, storing: Storing): Promise<unknown> {
    const { scopes, where } = selection
    const corpora = new Set(scopes.flatMap((scope) => (scope.level === 'corpus' && isWhole(scope) ? scope.id : [])))
    const adder = new Adder(storing.wanted)
    if (where.length > 0 || corpora.size < scopes.length) {
      for await (const { value } of this.#parts(await this.#stretchesIn(selection), storing)) adder.add(value)
    } else if (scopes.length === 1) return this.#totalOfCorpus(scopes[0], storing)
    else for (const scope of scopes) adder.add(await this.#totalOfCorpus(scope, storing))
    return adder.total()
  }

  async *eachWork(selection: Selection, storing: Storing): ReturnType<LayerStore['eachWork']> {
    const stretches = await this.#stretchesIn(selection)
    const works = await this.#library.worksWithIds(stretches.flatMap(({ document }) => document.workId ?? []))
    for await (const { document, unit, value } of this.#parts(stretches, storing)) {
      if (unit) yield { work: unit.work, scope: scopeOfUnit(unit), units: 1, value }
      else {
        const id = document.workId!
        yield { work: works.get(id)!, scope: { level: 'work', id }, units: document.sections, value }
      }
    }
  }

  async lookUp(
    selection: Selection,
    storing: Storing,
    sought: Parameters<LayerStore['lookUp']>[2],
  ): Promise<Postings[]> {
    const stretches = await this.#stretchesIn(selection)
    const documents = stretches.filter(hasStored).map(({ document }) => document)
    await this.#renew(stretches, storing)
    const stored = storedPostings(this.#library, documents, storing.wanted, sought)
    const made = this.#made(
      stretches.flatMap(({ units = [] }) => units),
      storing,
    )
    const [found, isSought] = [[] as Postings[], keyTest(sought)]
    try {
      for (const stretch of stretches) {
        const postings = hasStored(stretch) ? await next(stored) : null
        if (!stretch.units) found.push(postings!)
        else {
          const [builder, entries] = [new PostingsBuilder(isSought), postings && entriesOf(postings)]
          for (const { id, chosen } of stretch.units)
            builder.add(id, chosen ? ((await next(made)) as Entries) : entries!.get(id)!)
          found.push(builder.build())
        }
      }
    } finally {
      await made.return(undefined)
    }
    return found
  }

  answer<Value>(
    selection: Selection,
    label: { name: string; basis: string },
    make: () => Promise<Value>,
  ): Promise<Value> {
    return storedAnswer(this.#library, selection, label, make)
  }

  async narrowedTo(selection: Selection, ids: readonly number[]): Promise<Selection> {
    const stretches = await this.#stretchesIn(selection)
    const listed = groupBy(
      stretches.flatMap(({ units = [] }) => units),
      ({ id }) => id,
    )
    const scopeOf = (id: number): Scope => (listed.has(id) ? scopeOfUnit(listed.get(id)![0]) : { level: 'section', id })
    return { scopes: ids.map(scopeOf), where: [] }
  }

  #stretchesIn(selection: Selection): Promise<Stretch[]> {
    if (!this.#stretches.has(selection)) this.#stretches.set(selection, stretchesIn(this.#library, selection))
    return this.#stretches.get(selection)!
  }

  async #renew(stretches: readonly Stretch[], { wanted, all, make }: Storing): Promise<void> {
    const documents = [...new Set(stretches.filter(hasStored).map(({ document }) => document))]
    const making = { library: this.#library, generation: this.#generation, make }
    const isCorrected = all.some(({ layer }) => needsCorrections(layer))
    if (isCorrected) await markStale(making, documents)
    await fillLayers(making, documents, [wanted], all)
    if (isCorrected) await repairLayers(making, documents, wanted, all)
  }

  /** The values of those of the units that are selected in part. */
  async *#made(units: readonly ListedUnit[], { wanted, make }: Storing): AsyncGenerator<unknown> {
    const partial = units.filter(({ chosen }) => chosen)
    const chunks = chunksOf(this.#library, [partial], sum(partial.map(({ size }) => size)))
    for await (const { values } of make(chunks, [wanted])) yield values[0]
  }

  async *#valuesOf(units: readonly ListedUnit[], storing: Storing): AsyncGenerator<unknown> {
    const ids = units.flatMap(({ id, chosen }) => (chosen ? [] : id))
    const [stored, made] = [storedValues(this.#library, 'section', ids, storing.wanted), this.#made(units, storing)]
    try {
      for (const { chosen } of units) yield await next(chosen ? made : stored)
    } finally {
      await made.return(undefined)
    }
  }

  /** The fewest stored values that add up to the total: a file's where it is selected whole, and else its units'. */
  async *#parts(
    stretches: readonly Stretch[],
    storing: Storing,
  ): AsyncGenerator<{ document: ListedDocument; unit?: ListedUnit; value: unknown }> {
    await this.#renew(stretches, storing)
    const ids = stretches.flatMap(({ document, units }) => (units ? [] : document.id))
    const totals = storedValues(this.#library, 'document', ids, storing.wanted)
    const values = this.#valuesOf(
      stretches.flatMap(({ units = [] }) => units),
      storing,
    )
    try {
      for (const { document, units } of stretches) {
        if (!units) yield { document, value: await next(totals) }
        for (const unit of units ?? []) yield { document, unit, value: await next(values) }
      }
    } finally {
      await values.return(undefined)
    }
  }

  async #totalOfCorpus(scope: Scope, storing: Storing): Promise<unknown> {
    const [library, { wanted }] = [this.#library, storing]
    const [basis, name] = [await library.revisionOf(scope), nameOf(wanted)]
    const { documents } = await library.listDocuments({ scopes: [scope] })
    await this.#renew(
      Array.from(documents.values(), (document) => ({ document })),
      storing,
    )
    const [stored] = await library.readResults({ level: 'corpus', ids: [scope.id], name })
    if (stored !== null) return unpack(stored)
    const total = await totalOf(wanted, storedValues(library, 'document', [...documents.keys()], wanted))
    await library.storeResults({
      generation: needsCorrections(wanted.layer) ? this.#generation : null,
      entries: [{ basis, scope: basis, results: { [name]: pack(total) } }],
    })
    return total
  }
}
