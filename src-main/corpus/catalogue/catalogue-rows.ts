import { Refusal } from '../../../src-shared/language/message.ts'
import { centuryInDate, fitsCentury, parseCentury, yearsOfDate } from '../../../src-shared/text/catalogue/dates.ts'
import { entryKey, type CatalogueEntry } from '../../../src-shared/text/catalogue/entries.ts'
import { FACT_NAMES, findFacts, LONGEST_FACT, workFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import type { Fact, StatedFacts, WorkFacts } from '../../../src-shared/text/catalogue/work-facts.ts'

/** The surest first. */
const FILE_NAMES = ['file', 'path', 'percorso', 'filename', 'file name', 'nome file', 'nome del file', 'id']
/** The `catalogue` command prints them, and they are not the user's to set. */
const COUNTS = ['poems', 'verses', 'poesie', 'componimenti', 'versi']
export const COLUMN_NAMES: readonly string[] = [...FILE_NAMES, ...Object.values(FACT_NAMES).flat()]
/** Title rows may stand above the header. */
const HEADER_WITHIN = 30
/** In a fact's cell, it takes away what the file says. */
export const NOT_KNOWN = '-'

export interface CatalogueColumns {
  names: readonly string[]
  file: number
  facts: [fact: Fact, column: number][]
  fields: number[]
}

/** A field of the user's own with such a name would not come back from an exported catalogue. */
export function isReservedName(name: string): boolean {
  return [...COLUMN_NAMES, ...COUNTS, 'fields'].includes(name.toLowerCase()) || name in Object.prototype
}

export function findHeader(rows: readonly string[][]): number {
  const known = rows.slice(0, HEADER_WITHIN).map((row) => {
    const names = row.map((cell) => cell.toLowerCase())
    return names.some((name) => FILE_NAMES.includes(name))
      ? names.filter((name) => COLUMN_NAMES.includes(name)).length
      : 0
  })
  if (!known.some(Boolean)) throw new Refusal('catalogueLacksFiles')
  return known.indexOf(Math.max(...known))
}

export function columnsOf(names: readonly string[]): CatalogueColumns {
  const plain = names.map((name) => name.toLowerCase())
  const seen = new Set<string>()
  for (const name of plain.filter(Boolean)) {
    if (seen.has(name)) throw new Refusal('catalogueTwinColumns', { name })
    seen.add(name)
  }
  const file = plain.indexOf(FILE_NAMES.find((name) => seen.has(name))!)
  const facts = findFacts(names)
  const taken = [file, ...facts.map(([, column]) => column)]
  const fields = plain.flatMap((name, column) =>
    name && !taken.includes(column) && !COUNTS.includes(name) ? column : [],
  )
  return { names, file, facts, fields }
}

export function entryOf(row: readonly string[], { names, file, facts, fields }: CatalogueColumns): CatalogueEntry {
  const stray = row.find((cell, column) => cell !== '' && !names[column])
  if (stray) throw new Refusal('catalogueStrayCell', { cell: stray.slice(0, 40) })
  if (entryKey(row[file] ?? '') === '') throw new Refusal('catalogueNoFile')
  const given = facts.filter(([, column]) => row[column])
  const long = given.find(([, column]) => row[column].length > LONGEST_FACT)
  if (long) throw new Refusal('catalogueLongCell', { column: names[long[1]], limit: LONGEST_FACT })
  return {
    file: row[file],
    facts: changesOf(given.map(([fact, column]) => [fact, row[column] === NOT_KNOWN ? null : row[column]])),
    fields: Object.fromEntries(fields.filter((column) => row[column]).map((column) => [names[column], row[column]])),
  }
}

/** Null takes a fact away. */
export function changesOf(given: readonly [Fact, string | null][]): Partial<WorkFacts> {
  const stated: StatedFacts = Object.fromEntries(given)
  checkDates(stated)
  const facts = workFacts(stated)
  const changes: Partial<WorkFacts> = Object.fromEntries(given.map(([fact]) => [fact, facts[fact]]))
  // "Trecento" in the column of dates.
  return stated.date && facts.date === null ? { ...changes, century: facts.century } : changes
}

function checkDates({ date, century }: StatedFacts): void {
  const years = yearsOfDate(date ?? '')
  const number = parseCentury(century ?? '')
  if (century && number === null) throw new Refusal('catalogueBadCentury', { century })
  if (!date) return
  if (years === null && centuryInDate(date) === null) throw new Refusal('catalogueBadDate', { date })
  if (number !== null && !(years ? fitsCentury(years, number) : centuryInDate(date) === number)) {
    throw new Refusal('catalogueWrongCentury', { date, century: number })
  }
}
