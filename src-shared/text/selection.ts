// What an analysis or a view covers. `fields.ts` says what its conditions mean.

const LEVELS = ['corpus', 'document', 'work', 'section'] as const

/** A corpus, a file, a work or a unit, by its number in its source. On the command line each PATH is a corpus. */
export interface Scope {
  level: (typeof LEVELS)[number]
  id: number
  /** Only the poems that have these refs, which outlast a new reading of the file. */
  poems?: string[]
  /** Only these of a unit's lines. */
  lines?: number[]
  /** All but these of a unit's lines. */
  except?: number[]
}

/** The field has one of the values, or with `not` none of them. A value may be a range, as in `1300..1399`. An empty one stands for having none. */
export interface Condition {
  field: string
  values: string[]
  not: boolean
}

/** The texts of any of the scopes that meet every condition. */
export interface Selection {
  scopes: Scope[]
  where: Condition[]
  /** What the user calls it, if it is more than its scopes' names. */
  name?: string
}

export function selectionOf(...scopes: Scope[]): Selection {
  return { scopes, where: [] }
}

/** The values of a list, with commas between them and `\,` for a comma in one. */
export const parseValues = (list: string): string[] =>
  list.split(/(?<!\\),/).map((value) => value.replaceAll('\\,', ',').trim())

export const formatValues = (values: readonly string[], comma: string = ','): string =>
  values.map((value) => value.replaceAll(',', '\\,')).join(comma)

/** As `--where` takes it. */
export const formatCondition = ({ field, not, values }: Condition): string =>
  `${field}${not ? '!=' : '='}${formatValues(values)}`

/** Takes `FIELD=VALUE` or `FIELD!=VALUE`, with one value or a list. */
export function parseCondition(text: string): Condition | null {
  const [, field, not, list] = /^([^=!]+)(!?)=(.*)$/s.exec(text) ?? []
  const values = list === undefined ? null : parseValues(list)
  return values?.every(Boolean) ? { field: field.trim().toLowerCase(), values, not: not === '!' } : null
}

const isListOf = (list: unknown, type: string): boolean =>
  Array.isArray(list) && list.every((item) => typeof item === type)

/** For what comes from the window, which is not trusted. */
export function isSelection(value: unknown): value is Selection {
  const { scopes, where, name = '' } = (value ?? {}) as Partial<Selection>
  if (typeof name !== 'string') return false
  const isScope = (scope: Scope): boolean =>
    LEVELS.includes(scope?.level) &&
    Number.isSafeInteger(scope.id) &&
    isListOf(scope.poems ?? [], 'string') &&
    isListOf(scope.lines ?? [], 'number') &&
    isListOf(scope.except ?? [], 'number')
  const isCondition = (one: Condition): boolean =>
    typeof one?.field === 'string' && typeof one.not === 'boolean' && isListOf(one.values, 'string')
  return Array.isArray(scopes) && scopes.every(isScope) && Array.isArray(where) && where.every(isCondition)
}
