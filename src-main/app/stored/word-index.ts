// A corpus's words, held with its text in one worker's memory, so that a search reads nothing from the library.
import type { Scope } from '../../../src-shared/contract/message.ts'
import type { RowRange, Rows } from '../../../src-shared/contract/table.ts'
import type { Texts } from '../../../src-shared/contract/vocabulary.ts'
import { rowsInRange } from '../../../src-shared/table/rows-in-range.ts'
import { Numbering } from '../../../src-shared/vocabulary/concordance.ts'
import { groupsOf } from '../../../src-shared/vocabulary/groups.ts'
import { languageOf } from '../../../src-shared/vocabulary/languages.ts'
import { sampleOf, type Sample } from '../../../src-shared/vocabulary/sample.ts'
import type { StopwordLists } from '../../../src-shared/vocabulary/stopwords.ts'
import { IndexBuilder, type WordIndex } from '../../../src-shared/vocabulary/word-index.ts'
import type { Library } from '../../library/client.ts'
import { remembered } from './remembered.ts'
import { sectionsOf } from './sections.ts'

/** A page's tables, and the same again in another order. */
const TABLES_KEPT = 8

/** Two, since a comparison may span two corpora. */
const indexes = remembered(2, async (library, { scope }: { scope: Scope }): Promise<WordIndex> => {
  const builder = new IndexBuilder({ keepsText: true })
  const rowLabels: (string | null)[] = []
  for await (const section of sectionsOf(library, scope)) {
    const { id, documentId, work, title, author, label, language, versesBefore } = section
    const file = {
      documentKey: String(documentId),
      document: work,
      author,
      label,
      language: languageOf(language, label),
    }
    builder.add({ ...file, sectionId: id, title, continues: versesBefore !== undefined }, section.text, section.lines)
    rowLabels.push(section.passage?.label ?? null)
  }
  const { passages } = builder.index
  const withLabelledRows = new Set(passages.filter((_, at) => rowLabels[at] !== null).map((row) => row.documentKey))
  const numbering = new Numbering()
  passages.forEach((passage, at) => {
    if (withLabelledRows.has(passage.documentKey)) passage.label = rowLabels[at]
    const { verses, paragraphs } = numbering.before(passage)
    for (const line of passage.printed!.lines) line.number += line.isVerse ? verses : paragraphs
  })
  return builder.index
})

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
  { offset, limit, sort, descending, ...request }: RowRange & { table: string },
  make: () => Row[],
): Rows<Row> {
  const whole = { sort, descending, offset: 0, limit: Infinity }
  const sorted = keptWith(index, [request, whole], () => rowsInRange(keptWith(index, request, make), whole).rows)
  return { rows: sorted.slice(offset, offset + limit), total: sorted.length }
}
