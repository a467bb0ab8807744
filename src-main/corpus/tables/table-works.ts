import { authorKey } from '../../../src-shared/text/catalogue/authors.ts'
import { centuryOfYears, dateOfYears, yearsOfDate } from '../../../src-shared/text/catalogue/dates.ts'
import { findFacts, withFallback, workFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import type { Fact, WorkFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import type { RowWorks } from '../reading.ts'

interface Work {
  facts: WorkFacts
  number: number
}

/** Sorts a table's rows into works, by author and title. With no column of titles, every fact tells works apart. */
export class TableWorks {
  readonly #columns: [Fact, number][]
  readonly #works = new Map<string, Work>()
  /** Rows repeat their cells, which are then looked at once. */
  readonly #ofCells = new Map<string, Work>()
  #ofRows: Work[] = []

  constructor(header: readonly string[], textColumns: readonly number[]) {
    this.#columns = findFacts(header.map((name, column) => (textColumns.includes(column) ? '' : name)))
  }

  add(row: readonly string[]): void {
    if (this.#columns.length === 0) return
    const cells = this.#columns.map(([, column]) => row[column]).join('\0')
    if (!this.#ofCells.has(cells)) this.#ofCells.set(cells, this.#workOf(row))
    this.#ofRows.push(this.#ofCells.get(cells)!)
  }

  /** The works of the rows added since the last call. */
  take(): RowWorks | undefined {
    const rows = this.#ofRows.splice(0)
    const indexOf = new Map([...new Set(rows)].map((work, index) => [work, index]))
    if (indexOf.size === 0) return undefined
    return {
      facts: Array.from(indexOf.keys(), ({ facts }) => facts),
      numbers: Array.from(indexOf.keys(), ({ number }) => number),
      ofPassage: rows.map((work) => indexOf.get(work)!),
    }
  }

  #workOf(row: readonly string[]): Work {
    const facts = workFacts(Object.fromEntries(this.#columns.map(([fact, column]) => [fact, row[column]])))
    const hasTitles = this.#columns.some(([fact]) => fact === 'title')
    const others = hasTitles ? [facts.title?.normalize().toLowerCase()] : [facts.date, facts.century, facts.genre]
    const key = JSON.stringify([authorKey(facts.author ?? ''), facts.edition, ...others])
    const work = this.#works.get(key) ?? { facts, number: this.#works.size + 1 }
    work.facts = joined(work.facts, facts)
    this.#works.set(key, work)
    return work
  }
}

/** A book whose poems each have their year spans them all. */
function joined(earlier: WorkFacts, later: WorkFacts): WorkFacts {
  const years = earlier.date === later.date ? null : yearsOfDate(`${earlier.date} ${later.date}`)
  const facts = withFallback(earlier, later)
  return years ? { ...facts, date: dateOfYears(years), century: centuryOfYears(years) } : facts
}
