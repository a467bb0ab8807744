// The fields that texts are selected and grouped by.
import { authorKey, hasName } from './catalogue/authors.ts'
import { parseCentury, yearsOfCentury, yearsOfDate } from './catalogue/dates.ts'
import { siglumOf } from './citing.ts'
import type { Condition } from './selection.ts'
import { labelOf, type UnitHead, type VerseKind, type Work } from './unit.ts'

/** What a field is asked of. A unit has a `kind` once it is narrowed to verses of one. */
export type Subject = Pick<UnitHead, 'work' | 'row' | 'kind'>

interface Field {
  of(subject: Subject): string | null
  /** The same for two ways of writing one value. By default case, accents and the shape of an apostrophe do not matter. */
  key?(value: string): string
  /** Whether it has a value as the user gives it, where that is more than having the same key. */
  has?(subject: Subject, value: string): boolean
}

export function folded(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[’‘ʼ`´]/g, "'")
    .replace(/[\s_-]+/g, ' ')
    .trim()
    .toLowerCase()
}

/** `14`, `14..16`, `..14` or `16..`. Null if it is none of these. */
function rangeOf(value: string, parse: (text: string) => number | null): [from: number, to: number] | null {
  const [from, to = from, ...more] = value.split('..').map((end) => end.trim())
  const ends = [from === '' ? -Infinity : parse(from), to === '' ? Infinity : parse(to)] as const
  return ends[0] === null || ends[1] === null || more.length > 0 || ends[0] > ends[1] ? null : [ends[0], ends[1]]
}

const parseWhole = (text: string): number | null => (/^\d{1,9}$/.test(text) ? Number(text) : null)
const isWithin = (own: number | null | undefined, range: readonly number[] | null): boolean =>
  typeof own === 'number' && range !== null && own >= range[0] && own <= range[1]

/** A date must meet the range. A work that has only a century must lie in it whole, give or take the century's first year. */
function isDated({ date, century }: Work, value: string): boolean {
  const [range, years] = [rangeOf(value, parseWhole) ?? yearsOfDate(value), yearsOfDate(date ?? '')]
  if (range && years) return years[0] <= range[1] && years[1] >= range[0]
  return (
    century !== null && isWithin(yearsOfCentury(century)[0] + 1, range) && isWithin(yearsOfCentury(century)[1], range)
  )
}

export const WORK_FIELDS = {
  author: {
    of: ({ work }) => work.author,
    key: authorKey,
    has: ({ work }, name) => work.author !== null && hasName(work.author, name),
  },
  work: {
    of: ({ work }) => work.title,
    has: ({ work }, name) =>
      [work.title, work.id, siglumOf(work)].some((own) => own !== null && folded(own) === folded(name)),
  },
  century: {
    of: ({ work }) => work.century?.toString() ?? null,
    has: ({ work }, value) => isWithin(work.century, rangeOf(value, parseCentury)),
  },
  date: { of: ({ work }) => work.date, has: ({ work }, value) => isDated(work, value) },
  genre: { of: ({ work }) => work.genre },
  edition: { of: ({ work }) => work.edition },
  label: { of: labelOf },
  language: { of: ({ work }) => work.language },
} satisfies Record<string, Field>

/** These take a scansion to tell, and choose verses within a unit. */
export const VERSE_FIELDS = {
  form: { of: ({ kind }) => kind?.form ?? null },
  metre: {
    of: ({ kind }) => kind?.metreName ?? null,
    has: ({ kind }, value) =>
      folded(kind?.metreName ?? '') === folded(value) || isWithin(kind?.metre, rangeOf(value, parseWhole)),
  },
} satisfies Record<string, Field>

const FIELDS: Readonly<Record<string, Field>> = { ...WORK_FIELDS, ...VERSE_FIELDS }
export const FIELD_NAMES: readonly string[] = Object.keys(FIELDS)

export function isOfVerses(field: string): boolean {
  return Object.hasOwn(VERSE_FIELDS, field)
}

/** Any other name is that of a field of the user's own, from the catalogue. */
function fieldNamed(name: string): Field {
  if (Object.hasOwn(FIELDS, name)) return FIELDS[name]
  const of = ({ work }: Subject): string | null =>
    Object.entries(work.fields).find(([own]) => folded(own) === folded(name))?.[1] ?? null
  const has = (subject: Subject, value: string): boolean =>
    folded(of(subject) ?? '') === folded(value) ||
    (value.includes('..') && isWithin(parseWhole(of(subject) ?? ''), rangeOf(value, parseWhole)))
  return { of, has }
}

export function valueOf(subject: Subject, field: string): string | null {
  return fieldNamed(field).of(subject)
}

/** The same for the subjects that belong to one group. Two works are two groups, whatever their titles. */
export function groupKey(subject: Subject, field: string): string {
  const { of, key = field === 'label' ? (label) => label : folded } = fieldNamed(field)
  return field === 'work' ? subject.work.key : key(of(subject) ?? '')
}

/** False for a value that no text could have, such as a century of `late`. */
export function isWellFormed({ field, values }: Condition): boolean {
  if (field === 'century') return values.every((value) => rangeOf(value, parseCentury) !== null)
  return field !== 'date' || values.every((value) => (rangeOf(value, parseWhole) ?? yearsOfDate(value)) !== null)
}

export function meets(subject: Subject, where: readonly Condition[]): boolean {
  return where.every(({ field, values, not }) => {
    const { of, has = (_, value) => folded(of(subject) ?? '') === folded(value) } = fieldNamed(field)
    return values.some((value) => (value === '' ? of(subject) === null : has(subject, value))) !== not
  })
}

/** A test of units by the conditions that need no scansion. A work is judged once, unless it is a table of labelled rows. */
export function unitTest(where: readonly Condition[]): (unit: Subject) => boolean {
  const [own, judged] = [where.filter(({ field }) => !isOfVerses(field)), new WeakMap<Work, Map<unknown, boolean>>()]
  return (unit) => {
    if (own.length === 0) return true
    const verdicts = judged.get(unit.work) ?? new Map<unknown, boolean>()
    if (!verdicts.has(labelOf(unit))) judged.set(unit.work, verdicts.set(labelOf(unit), meets(unit, own)))
    return verdicts.get(labelOf(unit))!
  }
}

/** Some verses of a unit that are of one kind, by their lines. */
export type KindOfLines = VerseKind & { lines: number[] }

/** The lines that meet the conditions on verses, in a group for each value of the fields in `by` that are of verses. */
export function chosenLines(
  unit: Subject,
  kinds: readonly KindOfLines[],
  where: readonly Condition[],
  by: readonly string[] = [],
): { kind: VerseKind; lines: number[] }[] {
  const [conditions, fields] = [where.filter(({ field }) => isOfVerses(field)), by.filter(isOfVerses)]
  const groups = new Map<string, { kind: VerseKind; lines: number[] }>()
  for (const { lines, ...kind } of kinds) {
    const subject = { work: unit.work, kind }
    if (!meets(subject, conditions)) continue
    const key = fields.map((field) => groupKey(subject, field)).join('\n')
    groups.set(key, { kind, lines: (groups.get(key)?.lines ?? []).concat(lines) })
  }
  return [...groups.values()]
}
