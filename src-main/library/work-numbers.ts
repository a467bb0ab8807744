// A file's works are known by number. When the file is read again they may have others, and what is tied to them follows.
import type { WorkFacts } from '../../src-shared/text/catalogue/work-facts.ts'
import type { Database } from './database.ts'

type Identities = ReadonlyMap<number, string>

export function identityOf({ author, title }: WorkFacts): string {
  return JSON.stringify([author, title])
}

/**
 * From old numbers to new. A work is known by an author and title that no other has. Failing that it keeps its number,
 * but only if the file has as many works as it had: otherwise that number may now be its neighbour's.
 */
function newNumbers(old: Identities, now: Identities, isSameSize: boolean): Map<number, number> {
  const bearers = new Map<string, number[]>()
  for (const [number, identity] of now) if (!bearers.get(identity)?.push(number)) bearers.set(identity, [number])
  const [numbers, taken] = [new Map<number, number>(), new Set<number>()]
  function assign(choose: (number: number, alike: number[]) => number | undefined): void {
    for (const [number, identity] of old) {
      const chosen = numbers.has(number) ? undefined : choose(number, bearers.get(identity) ?? [])
      if (chosen === undefined || taken.has(chosen)) continue
      numbers.set(number, chosen)
      taken.add(chosen)
    }
  }
  assign((number) => (now.get(number) === old.get(number) ? number : undefined))
  assign((_, alike) => (alike.length === 1 ? alike[0] : undefined))
  assign((number) => (isSameSize && now.has(number) ? number : undefined))
  return numbers
}

/** Makes the document's works those of its new sections. They keep their ids and the user's entries. */
export function registerWorks(database: Database, documentId: number, works: Record<number, WorkFacts>): void {
  const filled = database.prepare<[number], number>('SELECT DISTINCT work FROM section WHERE document_id = ?').pluck()
  const now = new Map(filled.all(documentId).map((number) => [number, identityOf(works[number])]))
  const old = database
    .prepare<[number], { id: number; number: number; facts: string }>(
      'DELETE FROM work WHERE document_id = ? RETURNING id, number, facts',
    )
    .all(documentId)
  const isSameSize = old.length === 0 || old.length === now.size
  const numbers = newNumbers(
    new Map(old.map(({ number, facts }) => [number, identityOf(JSON.parse(facts))])),
    now,
    isSameSize,
  )
  // The first format took every file for one work, and the window may have kept its id.
  const ids = new Map(old.map(({ id, number }) => [numbers.get(number) ?? (old.length === 1 ? number : 0), id]))
  const add = database.prepare('INSERT INTO work VALUES (?, ?, ?, ?)')
  for (const number of now.keys()) add.run(ids.get(number) ?? null, documentId, number, JSON.stringify(works[number]))
  placeEntries(database, documentId, now, isSameSize)
}

/** An entry whose work is gone is kept, and waits. */
function placeEntries(database: Database, documentId: number, now: Identities, isSameSize: boolean): void {
  const file = database.prepare<[number], object>('SELECT path, checksum FROM document WHERE id = ?').get(documentId)!
  const former = database
    .prepare<object, string>(
      `SELECT path FROM catalogue_entry WHERE path = :path OR checksum = :checksum AND path NOT IN (SELECT path FROM document)
       ORDER BY path <> :path LIMIT 1`,
    )
    .pluck()
    .get(file)
  const entries = database
    .prepare<[string | null], { number: number; identity: string }>(
      'DELETE FROM catalogue_entry WHERE path = ? RETURNING *',
    )
    .all(former ?? null)
  const numbers = newNumbers(new Map(entries.map(({ number, identity }) => [number, identity])), now, isSameSize)
  const add = database.prepare(
    `INSERT INTO catalogue_entry (path, number, facts, fields, checksum, identity)
     VALUES (:path, :number, :facts, :fields, :checksum, :identity)`,
  )
  for (const [at, entry] of entries.entries()) {
    const number = numbers.get(entry.number) ?? -1 - at
    add.run({ ...entry, ...file, number, identity: now.get(number) ?? entry.identity })
  }
}
