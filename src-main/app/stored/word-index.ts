// A corpus's words, held with its text in one worker's memory, so that a search reads nothing from the library.
import type { Texts } from '../../../src-shared/contract/vocabulary.ts'
import { rowsInRange } from '../../../src-shared/table/rows-in-range.ts'
import { Numbering } from '../../../src-shared/analyses/vocabulary/concordance.ts'
import { groupsOf } from '../../../src-shared/analyses/vocabulary/groups.ts'
import { sampleOf, type Sample } from '../../../src-shared/analyses/vocabulary/sample.ts'
import type { StopwordLists } from '../../../src-shared/analyses/vocabulary/stopwords.ts'
import { IndexBuilder, joinIndexes, type WordIndex } from '../../../src-shared/analyses/vocabulary/word-index.ts'
import type { RowRange, Rows } from '../../../src-shared/table/rows-in-range.ts'
import type { Scope } from '../../../src-shared/text/selection.ts'
import type { Library } from '../../library/client.ts'
import { addSection, indexSections } from '../jobs/index-sections.ts'
import { inChunks } from '../jobs/section-chunks.ts'
import { sparkStrategy, spread } from '../spark/spread.ts'
import { remembered } from './remembered.ts'
import { sectionsWithIds, type StoredSection } from './sections.ts'

/** A page's tables, and the same again in another order. */
const TABLES_KEPT = 8

/** Two, since a comparison may span two corpora. */
const indexes = remembered(2, async (library, { scope }: { scope: Scope }): Promise<WordIndex> => {
  const { index, rowLabels } = await numberWords(library, scope)
  const { passages } = index
  const withLabelledRows = new Set(passages.filter((_, at) => rowLabels[at] !== null).map((row) => row.documentKey))
  const numbering = new Numbering()
  passages.forEach((passage, at) => {
    if (withLabelledRows.has(passage.documentKey)) passage.label = rowLabels[at]
    const { verses, paragraphs } = numbering.before(passage)
    for (const line of passage.printed!.lines) line.number += line.isVerse ? verses : paragraphs
  })
  return index
})

async function numberWords(
  library: Library,
  scope: Scope,
): Promise<{ index: WordIndex; rowLabels: (string | null)[] }> {
  const ids = (await library.sectionsIn(scope)).map(({ id }) => id)
  const rowLabels: (string | null)[] = []
  async function* sections(): AsyncGenerator<StoredSection> {
    for await (const section of sectionsWithIds(library, ids)) {
      rowLabels.push(section.passage?.label ?? null)
      yield section
    }
  }
  if (sparkStrategy() === null) {
    // One builder spares numbering every word a second time.
    const builder = new IndexBuilder({ keepsText: true })
    for await (const section of sections()) addSection(builder, section)
    return { index: builder.index, rowLabels }
  }
  const pieces: WordIndex[] = []
  for await (const { partial } of spread(indexSections, null, inChunks(sections()), ids.length)) pieces.push(partial)
  return { index: joinIndexes(pieces), rowLabels }
}

export function indexOf(library: Library, corpusId: number): Promise<WordIndex> {
  return indexes(library, { scope: { level: 'corpus', id: corpusId } })
}

export interface Counted {
  texts: Texts
  stopwords?: StopwordLists['own'] | null
}

export async function sampleFor(library: Library, { texts, stopwords }: Counted): Promise<Sample> {
  const { corpusId, documentId, sectionId, groups } = texts
  const { words, passages: all } = await indexOf(library, corpusId)
  let passages = all.filter((passage) =>
    sectionId === null
      ? documentId === null || passage.documentKey === String(documentId)
      : passage.sectionId === sectionId,
  )
  for (const { by, key } of groups) passages = groupsOf(passages, by).find((group) => group.key === key)?.passages ?? []
  return sampleOf({ words, passages }, stopwords ? { own: stopwords, builtin: true } : null)
}

const tables = new WeakMap<object, Map<string, unknown>>()

/** Keeps what was last worked out from an index, for as long as the index itself is kept. */
export function keptWith<Value>({ words }: WordIndex, request: unknown, make: () => Value): Value {
  if (!tables.has(words)) tables.set(words, new Map())
  const [kept, key] = [tables.get(words)!, JSON.stringify(request)]
  const value = kept.has(key) ? (kept.get(key) as Value) : make()
  kept.delete(key)
  kept.set(key, value)
  if (kept.size > TABLES_KEPT) kept.delete(kept.keys().next().value!)
  return value
}

/** A page of the table that `request` asks for. It is made and sorted once for all of its pages. */
export function pageOf<Row extends object>(
  index: WordIndex,
  { offset, limit, sortBy, descending, ...request }: RowRange & { table: string },
  make: () => Row[],
): Rows<Row> {
  const whole = { sortBy, descending, offset: 0, limit: Infinity }
  const sorted = keptWith(index, [request, whole], () => rowsInRange(keptWith(index, request, make), whole).rows)
  return { rows: sorted.slice(offset, offset + limit), total: sorted.length }
}
