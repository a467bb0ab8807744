import type { ListedSection, SectionSummary, WorkSummary } from '../../../src-shared/contract/corpus.ts'
import { FACTS, type WorkFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import type { Line } from '../../../src-shared/text/document.ts'
import type { UnitFacts } from '../../../src-shared/text/unit.ts'
import { titleOfFile } from '../../corpus/file-names.ts'
import { allWorks } from '../catalogue.ts'
import type { Database } from '../database.ts'
import { SECTIONS_IN } from '../scope-filter.ts'

type Sizes = Pick<WorkSummary, 'sections' | 'firstSectionId' | 'poems' | 'verses' | 'paragraphs'>

interface Row extends Pick<WorkSummary, 'id' | 'documentId' | 'language' | 'revision'> {
  /** Changes whenever the file's sections do. */
  reading: string
  /** JSON. */
  found: string
}

/** By document. An import asks for the list after each file, and the files before it need not be counted again. */
const counted = new WeakMap<Database, Map<number, { reading: string; sizes: Map<number, Sizes> }>>()

export function listWorks(database: Database, corpusId: number): WorkSummary[] {
  const works = allWorks(database)
  const known = counted.get(database) ?? counted.set(database, new Map()).get(database)!
  return database
    .prepare<[number], Row>(
      `SELECT work.id, document_id AS documentId, language, revision, draft || ' ' || revision AS reading, facts AS found
       FROM work JOIN document ON document.id = document_id WHERE corpus_id = ? ORDER BY position, document_id, number`,
    )
    .all(corpusId)
    .map(({ reading, found, ...row }) => {
      if (known.get(row.documentId)?.reading !== reading)
        known.set(row.documentId, { reading, sizes: sizesOfWorks(database, row.documentId) })
      const { id: file, number, key, document, format, language, statedLanguage, ...work } = works.get(row.id)!
      const stated: WorkFacts = JSON.parse(found)
      stated.title ??= titleOfFile(document)
      const overruled = Object.fromEntries(
        FACTS.filter((fact) => stated[fact] !== work[fact]).map((fact) => [fact, stated[fact]]),
      )
      return { ...work, ...row, file, overruled, ...known.get(row.documentId)!.sizes.get(number)! }
    })
}

/** By the works' numbers. SQLite takes the bare `id` from the row with the least position. */
function sizesOfWorks(database: Database, documentId: number): Map<number, Sizes> {
  const poems = database
    .prepare<[number], [number, number]>(
      `SELECT work, count(DISTINCT value ->> 'ref') FROM section, json_each(attributes, '$.poems')
       WHERE document_id = ? AND value ->> 'verses' > 0 GROUP BY work`,
    )
    .raw()
  const poemsIn = new Map(poems.all(documentId))
  const rows = database
    .prepare<[number], Omit<Sizes, 'poems'> & { work: number; first: number }>(
      `SELECT work, min(position) AS first, id AS firstSectionId, count(*) AS sections, sum(verses) AS verses,
         sum(paragraphs) AS paragraphs
       FROM section WHERE document_id = ? GROUP BY work`,
    )
    .all(documentId)
  return new Map(rows.map(({ work, first, ...sizes }) => [work, { ...sizes, poems: poemsIn.get(work) ?? 0 }]))
}

export function listSections(
  database: Database,
  { workId, offset, limit }: { workId: number; offset: number; limit: number },
): ListedSection[] {
  const linesOf = database.prepare<[number], string>('SELECT lines FROM section_text WHERE section_id = ?').pluck()
  return database
    .prepare<object, SectionSummary & { poems: string | null }>(
      `SELECT section.id, section.position, section.title, incipit, section.verses, attributes -> 'poems' AS poems
       FROM document JOIN section ON document_id = document.id WHERE ${SECTIONS_IN.work}
       ORDER BY section.position LIMIT :limit OFFSET :offset`,
    )
    .all({ id: workId, offset, limit })
    .map((section) => {
      const own: NonNullable<UnitFacts['poems']> = JSON.parse(section.poems ?? '[]')
      const lines: Line[] = own.some(({ from }) => from > 0) ? JSON.parse(linesOf.get(section.id)!) : []
      const poems = own.map(({ ref, title, incipit, continues, from }) => {
        return { ref, title, incipit, continues, start: from > 0 ? lines[from].start : 0 }
      })
      return { ...section, poems }
    })
}

/** The section itself, or the one that took its place when its file was read again. */
export function followSection(database: Database, id: number): number | null {
  const sql = `SELECT coalesce((SELECT id FROM section WHERE id = :id), (SELECT section_id FROM former_section WHERE id = :id))`
  return database.prepare<{ id: number }, number | null>(sql).pluck().get({ id }) ?? null
}
