// Poems by their schemes, with who else used each and who did first.
import { compareByCodePoint } from '../../table/counts.ts'
import { dateOfYears, yearsOfCentury, yearsOfDate, type Years } from '../../text/catalogue/dates.ts'
import { groupKey } from '../../text/fields.ts'
import type { Work } from '../../text/unit.ts'
import type { PoemRow } from '../catalogue/poem-columns.ts'
import type { ListedPoem } from '../catalogue/poems.ts'
import type { RepertoryRow } from './columns.ts'

export type Listed = Pick<ListedPoem, 'row' | 'work' | 'metre'>

interface Entry {
  poems: number
  undated: number
  /** Authors, and works that have none, in order of time: their names by `userOf`. */
  users: Map<string, string>
  first: string[]
  firstDate: string | null
}

const schemeOf = ({ structure, scheme }: PoemRow): string | null => structure ?? scheme
const userOf = (work: Work): string => (work.author === null ? work.key : groupKey({ work }, 'author'))

/**
 * How a stanza is divided is a matter of reading, so the spaces do not count. Lower case alone says only that the verses
 * are short, so their metre does. Unrhymed poems go by their form.
 */
export function entryOf({ row, metre }: Listed): string | null {
  const signs = schemeOf(row)?.replaceAll(' ', '')
  if (!signs || /^_+$/.test(signs)) return row.form && `~${row.form} ${metre}`
  return /[A-Z₀-₉]/.test(signs) && (metre === 'endecasillabo' || /[a-z₀-₉]/.test(signs)) ? signs : `${signs} ${metre}`
}

function yearsOf({ date, century }: Work): Years | null {
  return yearsOfDate(date ?? '') ?? (century === null ? null : yearsOfCentury(century))
}

function dateOf(work: Work): string | null {
  const years = yearsOf(work)
  return years && dateOfYears(years)
}

type Dated = Listed & { entry: string | null; years: Years | null }

/** The undated come last, and equals stay in reading order. */
function inOrderOfTime(poems: readonly Listed[]): Dated[] {
  const end = ({ years }: Dated, which: 0 | 1): number => years?.[which] ?? 9999
  return poems
    .map((poem) => ({ ...poem, entry: entryOf(poem), years: yearsOf(poem.work) }))
    .sort((a, b) => end(a, 0) - end(b, 0) || end(a, 1) - end(b, 1))
}

/** A poem may be the first unless another was surely written before it. */
function summed(poems: readonly Dated[]): Entry {
  const users = new Map<string, string>()
  for (const { work } of poems) if (!users.has(userOf(work))) users.set(userOf(work), work.author ?? work.title)
  const latest = poems.reduce((year, { years }) => Math.min(year, years?.[1] ?? Infinity), Infinity)
  const earliest = poems.filter(({ years }) => years !== null && years[0] <= latest)
  return {
    poems: poems.length,
    undated: poems.filter(({ years }) => years === null).length,
    users,
    first: [...new Set(earliest.map(({ work }) => userOf(work)))].map((key) => users.get(key)!),
    firstDate: earliest.length > 0 ? dateOfYears([earliest[0].years![0], latest]) : null,
  }
}

/** Alphabetical whatever the case, as printed repertories are. Unrhymed poems follow, and last those with no form. */
function compareEntries(a: string | null, b: string | null): number {
  if (a === b) return 0
  if (a === null || b === null) return a === null ? 1 : -1
  return compareByCodePoint(a.toLowerCase(), b.toLowerCase()) || compareByCodePoint(a, b)
}

/** A row for each of `own`, set among `all`, which holds them too. */
export function repertoryOf(own: readonly Listed[], all: readonly Listed[]): RepertoryRow[] {
  const sharing = new Map<string | null, Dated[]>()
  for (const poem of inOrderOfTime(all)) if (!sharing.get(poem.entry)?.push(poem)) sharing.set(poem.entry, [poem])
  sharing.delete(null)
  const entries = new Map<string | null, Entry>(Array.from(sharing, ([entry, poems]) => [entry, summed(poems)]))
  const lists = new Map<string, string[]>()

  return inOrderOfTime(own)
    .sort((a, b) => compareEntries(a.entry, b.entry))
    .map(({ row, work, metre, entry }) => {
      const { author, ref, citation, citedTitle, incipit, verses, form, variety, passage } = row
      const { poems = null, undated = null, users, first = [], firstDate = null } = entries.get(entry) ?? {}
      const [user, list] = [userOf(work), `${entry}\n${userOf(work)}`]
      if (!lists.has(list))
        lists.set(
          list,
          [...(users ?? [])].flatMap(([key, name]) => (key === user ? [] : name)),
        )
      return {
        ...{ author, work: row.work, ref, citation, citedTitle, incipit, verses, form, variety, passage },
        ...{ entry, scheme: schemeOf(row), metre, date: dateOf(work), poems, undated, first, firstDate },
        authors: users?.size ?? null,
        others: lists.get(list)!,
      }
    })
}
