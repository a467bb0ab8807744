// The library's works, as the user's catalogue has them.
import { overruled, workId } from '../../src-shared/text/catalogue/entries.ts'
import { folded } from '../../src-shared/text/fields.ts'
import { languageOf } from '../../src-shared/text/languages.ts'
import type { Work } from '../../src-shared/text/unit.ts'
import { folderOf, titleOfFile } from '../corpus/file-names.ts'
import type { Database } from './database.ts'
import { pathFrom } from './paths.ts'

interface Row extends Pick<Work, 'number' | 'document' | 'format' | 'label' | 'statedLanguage'> {
  id: number
  path: string
  foundLanguage: string | null
  /** JSON, as are the next two. */
  found: string
  facts: string | null
  fields: string | null
}

const kept = new WeakMap<Database, { basis: unknown; works: Map<number, Work> }>()

/** By id. Whatever changes a work raises its corpus's revision. */
export function allWorks(database: Database): ReadonlyMap<number, Work> {
  const basis = database.prepare(`SELECT group_concat(id || ':' || revision) FROM corpus`).pluck().get()
  if (kept.get(database)?.basis !== basis) kept.set(database, { basis, works: readWorks(database) })
  return kept.get(database)!.works
}

function readWorks(database: Database): Map<number, Work> {
  const rows = database
    .prepare<[], Row>(
      `SELECT work.id, work.number, work.facts AS found, entry.facts, entry.fields, document.path, name AS document,
        format, label, found_language AS foundLanguage, overrides ->> 'language' AS statedLanguage
      FROM work JOIN document ON document.id = document_id
        LEFT JOIN catalogue_entry AS entry ON entry.path = document.path AND entry.number = work.number`,
    )
    .all()
  const works = rows.map(({ id, path, foundLanguage, found, facts, fields, ...row }): Work => {
    const own = overruled(JSON.parse(found), JSON.parse(facts ?? '{}'))
    const title = own.title ?? titleOfFile(row.document)
    const language = row.statedLanguage ?? languageOf(foundLanguage, row.label)
    const names = { key: String(id), id: workId(row.document, row.number), title, name: title }
    return { ...own, ...row, ...names, fields: JSON.parse(fields ?? '{}'), folder: folderOf(pathFrom(path)), language }
  })
  tellApart(
    works,
    rows.map(({ path, number }) => `${path} ${number}`),
  )
  return new Map(works.map((work, at) => [rows[at].id, work]))
}

/** Works with one title get the first of their details that differ. `files` tells a work that is in two corpora. */
function tellApart(works: readonly Work[], files: readonly string[]): void {
  for (const detail of ['author', 'date', 'edition', 'id', 'folder', 'key'] as const) {
    const byName = new Map<string, number[]>()
    for (const [at, { name }] of works.entries())
      if (!byName.get(folded(name))?.push(at)) byName.set(folded(name), [at])
    for (const alike of byName.values()) {
      if (new Set(alike.map((at) => files[at])).size === 1 || new Set(alike.map((at) => works[at][detail])).size === 1)
        continue
      for (const work of alike.map((at) => works[at])) {
        // A whole reference is too long for a name, and its year is what tells it.
        const value = detail === 'edition' ? work.edition?.match(/\b(?:1[4-9]|20)\d\d\b/g)?.at(-1) : work[detail]
        if (value)
          work.name =
            detail === 'author'
              ? `${value}, ${work.name}`
              : `${work.name} (${detail === 'edition' ? 'ed. ' : ''}${value})`
      }
    }
  }
}
