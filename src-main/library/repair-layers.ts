// Brings stored results into line with the corrections, by making again only the units that those bear on.
import { Refusal } from '../../src-shared/language/message.ts'
import { anchorKeys, anchors, mayHold, readingOf } from '../../src-shared/layers/anchors.ts'
import { isSum, type Sum } from '../../src-shared/layers/layer.ts'
import { entriesOf, isIndex, PostingsBuilder, type Entries } from '../../src-shared/layers/postings.ts'
import { sum } from '../../src-shared/numbers.ts'
import { groupBy } from '../../src-shared/table/group-by.ts'
import { selectionOf } from '../../src-shared/text/selection.ts'
import { bearingFinder } from '../../src-shared/verse/bearing.ts'
import { topicOf } from '../../src-shared/verse/correction.ts'
import type { Wanted } from '../corpus/text-source.ts'
import type { Library } from './client.ts'
import { fillLayers, type Making } from './fill-layers.ts'
import { packPostings, unpackPostings } from './packed-postings.ts'
import { nameOf, pack, storedPostings, storedValues, totalOf, unpack } from './packed-values.ts'
import type { ListedDocument } from './queries/documents.ts'
import type { Checked, Repair } from './queries/stale-results.ts'
import { chunksOf, unitsIn, withTexts, type ListedUnit } from './units.ts'

/** Up to so many stale units, only the layer that is asked for is repaired. More are worth scanning once for all. */
const FEW_UNITS = 20
/** Up to so many stale documents, each one's parts are replaced in the corpus's total. For more it is added up anew. */
const FEW_DOCUMENTS = 5

const sectionsWithIds = (library: Library, ids: readonly number[]): Promise<ListedUnit[]> =>
  unitsIn(library, { scopes: ids.map((id) => ({ level: 'section', id })), where: [] })

/** A correction is stored at once. Which units it bears on is found here, when their layers are next wanted. */
export async function markStale(making: Making, documents: readonly ListedDocument[]): Promise<void> {
  const { library, generation } = making
  const behind = documents.filter(({ corrected }) => corrected < generation)
  for (const [since, alike] of groupBy(behind, ({ corrected }) => corrected)) {
    const checked = new Map(alike.map(({ id, revision }): [number, Checked] => [id, { id, revision, sections: [] }]))
    for (const [topic, changed] of groupBy(await library.correctionsChangedSince(since), topicOf)) {
      const analysed = new Set(await library.documentsOnTopic({ ids: [...checked.keys()], topic }))
      const [searched, index] = [
        alike.filter(({ id }) => analysed.has(id)),
        { layer: anchors, options: readingOf(topic) },
      ]
      await fillLayers(making, searched, [index], [index])
      const [likely, holders, find] = [[] as number[][], mayHold(changed), bearingFinder(changed)]
      for await (const postings of storedPostings(library, searched, index, { keys: anchorKeys(changed) }))
        likely.push(holders(postings))
      for await (const unit of withTexts(library, await sectionsWithIds(library, likely.flat())))
        if (!find(unit.text, unit).next().done) checked.get(unit.documentId)!.sections.push({ id: unit.id, topic })
    }
    if (!(await library.markStale({ generation, checked: [...checked.values()] }))) throw new Refusal('textsChanged')
  }
  for (const document of behind) document.corrected = generation
}

/** `all` are the layers that are best made together with the one that is wanted. */
export async function repairLayers(
  { library, generation, make }: Making,
  documents: readonly ListedDocument[],
  wanted: Wanted,
  all: readonly Wanted[],
): Promise<void> {
  const marks = await library.staleResults({ ids: documents.map(({ id }) => id), names: all.map(nameOf) })
  const own = marks.filter(({ name }) => name === nameOf(wanted))
  if (own.length === 0) return
  const layers = own.length > FEW_UNITS ? all : [wanted]
  const [names, marked] = [layers.map(nameOf), new Set(own.map(({ documentId }) => documentId))]
  const stale = marks.filter(({ documentId, name }) => marked.has(documentId) && names.includes(name))
  const byDocument = groupBy(stale, ({ documentId }) => documentId)
  const ids = [...byDocument.values()].flatMap((some) => [...new Set(some.map(({ sectionId }) => sectionId))])
  const units = await sectionsWithIds(library, ids)
  if (units.length < ids.length) throw new Refusal('textsChanged')
  const made = make(chunksOf(library, [units], sum(units.map(({ size }) => size))), layers)
  try {
    for (const [id, some] of groupBy(units, ({ documentId }) => documentId)) {
      const basis = { level: 'document', id, revision: documents.find((one) => one.id === id)!.revision } as const
      const values: unknown[][] = []
      while (values.length < some.length) values.push((await made.next()).value.values)
      for (const [at, layer] of layers.entries()) {
        if (!byDocument.get(id)!.some(({ name }) => name === names[at])) continue
        const parts = new Map(some.map((unit, index) => [unit.id, values[index][at]]))
        const repair = await repairOf(library, id, layer, parts, marked.size <= FEW_DOCUMENTS)
        if (!(await library.repairResults({ basis, generation, name: names[at], ...repair })))
          throw new Refusal('textsChanged')
      }
    }
  } finally {
    await made.return(undefined)
  }
}

/** What is stored of one layer of a document, with new values for some of its units. */
async function repairOf(
  library: Library,
  documentId: number,
  wanted: Wanted,
  parts: ReadonlyMap<number, unknown>,
  withCorpus: boolean,
): Promise<Pick<Repair, 'sections' | 'document' | 'corpus'>> {
  const old = await library.readHolders({ documentId, name: nameOf(wanted), sectionIds: [...parts.keys()], withCorpus })
  if (old.document === null) throw new Refusal('textsChanged')
  if (isIndex(wanted.layer)) {
    const builder = new PostingsBuilder()
    for (const [id, entries] of entriesOf(unpackPostings(old.document)))
      builder.add(id, (parts.get(id) as Entries | undefined) ?? entries)
    return { sections: [], document: packPostings(builder.build()), corpus: null }
  }
  const sections = [...parts].map(([id, value]) => ({ id, data: pack(value) }))
  if (!isSum(wanted.layer)) return { sections, document: old.document, corpus: null }

  const { total, without } = wanted.layer as Sum<unknown>
  if (without) {
    const [before, after] = [total(old.sections.map((data) => unpack(data!))), total([...parts.values()])]
    const replaced = (data: Uint8Array): Uint8Array => pack(without(total([unpack(data), after]), before))
    const corpus = old.corpus && { before: old.corpus, after: replaced(old.corpus) }
    return { sections, document: replaced(old.document), corpus }
  }
  const ids = (await unitsIn(library, selectionOf({ level: 'document', id: documentId }))).map(({ id }) => id)
  async function* values(): AsyncGenerator<unknown> {
    let at = 0
    for await (const value of storedValues(library, 'section', ids, wanted)) yield parts.get(ids[at++]) ?? value
  }
  return { sections, document: pack(await totalOf(wanted, values())), corpus: null }
}
