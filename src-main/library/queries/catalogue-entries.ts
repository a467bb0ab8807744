// The user's changes to the catalogue.
import { isDeepStrictEqual } from 'node:util'
import type { CatalogueEdit, CatalogueImport } from '../../../src-shared/contract/catalogue.ts'
import { Refusal } from '../../../src-shared/language/message.ts'
import { entryFor, entryKey, indexCatalogue, overruled } from '../../../src-shared/text/catalogue/entries.ts'
import type { CatalogueEntry } from '../../../src-shared/text/catalogue/entries.ts'
import { FACTS, workFacts, type Fact, type WorkFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import { changesOf, isReservedName, NOT_KNOWN } from '../../corpus/catalogue/catalogue-rows.ts'
import { displayName, titleOfFile } from '../../corpus/file-names.ts'
import { allWorks } from '../catalogue.ts'
import { atomically, type Database } from '../database.ts'
import { pathFrom } from '../paths.ts'
import { raiseRevisions } from '../revisions.ts'
import { identityOf } from '../work-numbers.ts'

interface Change extends Pick<CatalogueEntry, 'facts' | 'fields'> {
  workId: number
  /** The facts that go back to what the file says. */
  restored: Fact[]
}

export function editCatalogue(database: Database, { workIds, facts, fields }: CatalogueEdit): void {
  const reserved = Object.keys(fields).find((name) => fields[name] !== '' && isReservedName(name))
  if (reserved) throw new Refusal('catalogueReservedName', { name: reserved })
  const typed = FACTS.filter((fact) => typeof facts[fact] === 'string')
  const change = {
    facts: changesOf(typed.map((fact) => [fact, facts[fact] || null])),
    restored: FACTS.filter((fact) => facts[fact] === null),
    fields,
  }
  applyChanges(
    database,
    workIds.map((workId) => ({ ...change, workId })),
  )
}

/** A row that has a work's own id means that work alone. A cell that says what the library says already changes nothing. */
export function mergeCatalogue(
  database: Database,
  { corpusId, entries }: { corpusId: number; entries: CatalogueEntry[] },
): CatalogueImport {
  const all = allWorks(database)
  const works = database
    .prepare<[number], { id: number; path: string }>(
      'SELECT work.id, path FROM work JOIN document ON document.id = document_id WHERE corpus_id = ?',
    )
    .all(corpusId)
    .map(({ id, path }) => ({ id, path: displayName(pathFrom(path)), work: all.get(id)! }))
  const ids = new Set(works.map(({ work }) => entryKey(work.id)))
  const [byId, byEnding] = [entries, entries.filter(({ file }) => !ids.has(entryKey(file)))].map(indexCatalogue)
  const unmatched = new Set(entries)
  const changes = works.flatMap(({ id, path, work }): Change[] => {
    const entry = byId.get(entryKey(work.id)) ?? entryFor(byEnding, path, work.number)
    if (!entry) return []
    unmatched.delete(entry)
    const asRead = workFacts({ author: work.author, title: work.title, genre: work.genre, edition: work.edition })
    const facts = { ...entry.facts }
    for (const fact of ['author', 'title', 'genre', 'edition'] as const)
      if (facts[fact] === asRead[fact]) delete facts[fact]
    const fields = Object.entries(entry.fields).map(([name, value]) => [name, value === NOT_KNOWN ? '' : value])
    return [{ workId: id, facts, restored: [], fields: Object.fromEntries(fields) }]
  })
  return { changed: applyChanges(database, changes), unmatched: [...unmatched].map(({ file }) => file) }
}

/** Gives the number of entries that changed. No stored result depends on them. */
function applyChanges(database: Database, changes: readonly Change[]): number {
  const read = database.prepare<[number], Record<'name' | 'found' | 'facts' | 'fields', string>>(
    `SELECT document.path, work.number, document.checksum, name, work.facts AS found,
       coalesce(entry.facts, '{}') AS facts, coalesce(entry.fields, '{}') AS fields
     FROM work JOIN document ON document.id = document_id
       LEFT JOIN catalogue_entry AS entry ON entry.path = document.path AND entry.number = work.number
     WHERE work.id = ?`,
  )
  const write = database.prepare(
    `INSERT OR REPLACE INTO catalogue_entry (path, number, facts, fields, checksum, identity)
     VALUES (:path, :number, :facts, :fields, :checksum, :identity)`,
  )
  return atomically(database, () => {
    const before = allWorks(database)
    const spelling = fieldSpellings([...before.values()].flatMap(({ fields }) => Object.keys(fields)))
    let count = 0
    for (const change of changes) {
      const row = read.get(change.workId)
      if (!row) throw new Refusal('textGone')
      const found: WorkFacts = JSON.parse(row.found)
      const old = { facts: JSON.parse(row.facts), fields: JSON.parse(row.fields) }
      const facts = changedFacts({ ...found, title: found.title ?? titleOfFile(row.name) }, old.facts, change)
      const named = Object.entries(change.fields).map(([name, value]) => [spelling(name), value.normalize()])
      const merged = Object.entries({ ...old.fields, ...Object.fromEntries(named) })
      const fields = Object.fromEntries(merged.filter(([, value]) => value !== ''))
      if (isDeepStrictEqual({ facts, fields }, old)) continue
      write.run({ ...row, facts: JSON.stringify(facts), fields: JSON.stringify(fields), identity: identityOf(found) })
      count++
    }
    database.exec(`DELETE FROM catalogue_entry WHERE facts = '{}' AND fields = '{}'`)
    // A new title can change the name of another work, in any corpus.
    if (count > 0) raiseRevisions(database)
    return count
  })
}

/** Only what differs from the file is kept, so that the rest still follows the file when its header changes. */
function changedFacts(found: WorkFacts, old: Partial<WorkFacts>, { facts, restored }: Change): Partial<WorkFacts> {
  const kept = { ...old }
  // A new date brings its century, and a date and a century go back to the file together.
  if (facts.date || restored.includes('date')) delete kept.century
  if (restored.includes('century')) delete kept.date
  for (const fact of restored) delete kept[fact]
  let changed = { ...kept, ...facts }
  const wanted = overruled(found, changed)
  if (restored.length === 0 && isDeepStrictEqual(wanted, overruled(found, old))) return old
  for (const fact of ['century', ...FACTS] as const) {
    const { [fact]: _, ...without } = changed
    if (isDeepStrictEqual(overruled(found, without), wanted)) changed = without
  }
  return changed
}

/** A field has one name throughout the library, since two columns that differ only in case could not be read back. */
function fieldSpellings(known: readonly string[]): (name: string) => string {
  const spellings = new Map([
    ...known.map((name) => [name.toLowerCase(), name] as const),
    ['sigla', 'siglum'],
    ['siglum', 'siglum'],
  ])
  return (name) => {
    const key = name.normalize().toLowerCase()
    return spellings.get(key) ?? spellings.set(key, name.normalize()).get(key)!
  }
}
