import { centuryOfYears, fitsCentury, yearsOfDate } from './dates.ts'
import type { WorkFacts } from './work-facts.ts'

/** What the user says of one work: a row of a catalogue. */
export interface CatalogueEntry {
  /** A path or its ending, with `#2` for the file's second work. */
  file: string
  /** A fact that is absent stays as the file gives it. Null takes it away. */
  facts: Partial<WorkFacts>
  /** The user's own, by the names of their columns. */
  fields: Record<string, string>
}

export interface CataloguedWork extends WorkFacts {
  fields: Record<string, string>
}

export type CatalogueIndex = ReadonlyMap<string, CatalogueEntry>

/** How a catalogue names a work. `number` counts a file's works from 1. */
export function workId(path: string, number: number): string {
  return number === 1 ? path : `${path}#${number}`
}

/** The same for two ways of writing one entry's `file`. */
export function entryKey(file: string): string {
  const names = file.normalize().replace(/#1$/, '').split(/[\\/]/)
  return names.filter((name) => !/^\.{0,2}$/.test(name)).join('/')
}

export function indexCatalogue(entries: readonly CatalogueEntry[]): CatalogueIndex {
  return new Map(entries.map((entry) => [entryKey(entry.file), entry]))
}

/** The entry that gives the longest ending of the path, in whole names. */
export function entryFor(catalogue: CatalogueIndex, path: string, number: number): CatalogueEntry | undefined {
  const names = entryKey(workId(path, number)).split('/')
  return names.map((_, from) => catalogue.get(names.slice(from).join('/'))).find(Boolean)
}

export function applyCatalogue(
  facts: WorkFacts,
  catalogue: CatalogueIndex,
  path: string,
  number: number,
): CataloguedWork {
  const entry = entryFor(catalogue, path, number)
  return { ...overruled(facts, entry?.facts ?? {}), fields: entry?.fields ?? {} }
}

/** A new date brings its century, and a new century takes away a date that does not fit it. */
export function overruled(facts: WorkFacts, changes: Partial<WorkFacts>): WorkFacts {
  const changed = { ...facts, ...changes }
  const years = yearsOfDate(changed.date ?? '')
  if (years === null) return changed
  if (changes.date && changes.century === undefined) return { ...changed, century: centuryOfYears(years) }
  return changed.century === null || fitsCentury(years, changed.century) ? changed : { ...changed, date: null }
}
