import { labelOf, type UnitHead } from './unit.ts'

const LEVELS = ['corpus', 'document', 'section'] as const

/** A corpus, a work or a unit, by its number in its source. On the command line each PATH is a corpus. */
export interface Scope {
  level: (typeof LEVELS)[number]
  id: number
}

/** What units are selected and grouped by. */
export const FIELDS = {
  author: ({ work }: UnitHead) => work.author,
  work: ({ work }: UnitHead) => work.title,
  label: labelOf,
  language: ({ work }: UnitHead) => work.language,
} satisfies Record<string, (unit: UnitHead) => string | null>

export type Field = keyof typeof FIELDS

/** The field has one of the values, or with `not` none of them. An empty value stands for having none. */
export interface Condition {
  field: Field
  values: string[]
  not: boolean
}

/** What an analysis or a view covers: the units of the scopes that meet every condition. */
export interface Selection {
  scopes: Scope[]
  where: Condition[]
}

export function selectionOf(...scopes: Scope[]): Selection {
  return { scopes, where: [] }
}

export function meets(unit: UnitHead, where: readonly Condition[]): boolean {
  return where.every(({ field, values, not }) => {
    const own = FIELDS[field](unit)?.normalize() ?? ''
    return values.some((value) => value.normalize() === own) !== not
  })
}

/** For what comes from the window, which is not trusted. */
export function isSelection(value: unknown): value is Selection {
  const { scopes, where } = (value ?? {}) as Partial<Selection>
  return (
    Array.isArray(scopes) &&
    scopes.every((scope) => LEVELS.includes(scope?.level) && Number.isSafeInteger(scope.id)) &&
    Array.isArray(where) &&
    where.every(
      (condition) =>
        Object.hasOwn(FIELDS, condition?.field) &&
        typeof condition.not === 'boolean' &&
        Array.isArray(condition.values) &&
        condition.values.every((value) => typeof value === 'string'),
    )
  )
}
