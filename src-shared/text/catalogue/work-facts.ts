import { displayAuthor } from './authors.ts'
import { centuryInDate, centuryOfYears, dateOfYears, fitsCentury, parseCentury } from './dates.ts'
import { yearsOfCentury, yearsOfDate, type Years } from './dates.ts'

/** What a scholar names a work by. Null is not known. */
export interface WorkFacts {
  author: string | null
  title: string | null
  /** Of composition: `1532` or `1304-1321`. */
  date: string | null
  /** 14 for the Trecento. */
  century: number | null
  genre: string | null
  edition: string | null
}

export type Fact = keyof WorkFacts

/** Facts in the words of a file. */
export type StatedFacts = Partial<Record<Fact, string | null>>

/** What a column or a field may be called, the surest name first. */
export const FACT_NAMES: Readonly<Record<Fact, readonly string[]>> = {
  author: ['author', 'autore', 'autrice', 'poet', 'poeta', 'authors', 'autori'],
  title: ['work', 'opera', 'title', 'titolo'],
  date: ['year', 'anno', 'datazione', 'date', 'data'],
  century: ['century', 'secolo'],
  genre: ['genre', 'genere'],
  edition: ['edition', 'edizione'],
}

export const FACTS = Object.keys(FACT_NAMES) as readonly Fact[]

/** In characters. What is longer is no name or title, and is cut. */
export const LONGEST_FACT = 1000

/** Where each fact stands among the names of a table's columns, or of a file's fields. */
export function findFacts(names: readonly string[]): [fact: Fact, index: number][] {
  const plain = names.map((name) => name.trim().toLowerCase())
  return FACTS.flatMap((fact): [Fact, number][] => {
    const name = FACT_NAMES[fact].find((known) => plain.includes(known))
    return name === undefined ? [] : [[fact, plain.indexOf(name)]]
  })
}

/** Mends the author's name, and reduces a date to its years. A date overrules a century that it does not fit. */
export function workFacts(stated: StatedFacts): WorkFacts {
  const text = (fact: Fact): string => (stated[fact] ?? '').replace(/\s+/g, ' ').trim().slice(0, LONGEST_FACT)
  const years = yearsOfDate(text('date'))
  const century = parseCentury(text('century')) ?? centuryInDate(text('date'))
  return {
    author: displayAuthor(text('author')) || null,
    title: text('title') || null,
    date: years && dateOfYears(years),
    century: years && (century === null || !fitsCentury(years, century)) ? centuryOfYears(years) : century,
    genre: text('genre') || null,
    edition: text('edition') || null,
  }
}

/** Fills in what is not known, but never with a date from another century. */
export function withFallback(own: WorkFacts, fallback: WorkFacts): WorkFacts {
  const years = yearsOfDate(fallback.date ?? '')
  const fits = own.century === null || (years !== null && fitsCentury(years, own.century))
  return {
    author: own.author ?? fallback.author,
    title: own.title ?? fallback.title,
    date: own.date ?? (fits ? fallback.date : null),
    century: own.century ?? fallback.century,
    genre: own.genre ?? fallback.genre,
    edition: own.edition ?? fallback.edition,
  }
}

/** Those of its date, or else of its century. */
export function yearsOfWork({ date, century }: Pick<WorkFacts, 'date' | 'century'>): Years | null {
  return yearsOfDate(date ?? '') ?? (century === null ? null : yearsOfCentury(century))
}
