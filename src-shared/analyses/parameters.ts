// A query's parameters are declared once. The command line makes flags of them, and the window's messages are checked by them.
import { WrongUse } from '../language/message.ts'
import { isWellFormed } from '../text/fields.ts'
import { isSelection, parseCondition, type Condition, type Selection } from '../text/selection.ts'

/** What each door must look up in its own way: the command line in files, and the application in its library. */
export type Resource =
  | 'selection'
  | 'unconditioned'
  | 'conditions'
  | 'reviews'
  | 'field'
  | 'fields'
  | 'grouping'
  | 'dictionary'
  | 'model'
  | 'stopwords'
  | 'labels'

/** `Given` is what a message holds, and `Value` what the query gets. They differ only for a `resource`. */
export interface Parameter<Value, Given = Value> {
  /** Such as `--min-count <N>`, or `<QUERY>` for an argument before the PATHs. Without it only the window can give it. */
  flag?: string
  help?: string
  /** Without one it must be given. */
  default?: Given
  /** A value that suits the sample corpus. The test of every query takes it, and needs it where there is no default. */
  example?: Given
  choices?: readonly string[]
  /** Reads the flag's argument, or throws a sentence that says what it takes. `earlier` is for a flag that is repeated. */
  parse?(text: string, earlier: never): unknown
  accepts(value: unknown): boolean
  resource?: Resource
  /** Never set: it carries the type. */
  value?: Value
}

export type Parameters = Record<string, Parameter<unknown, unknown>>
export type Values<Of extends Parameters> = {
  [Name in keyof Of]: Of[Name] extends Parameter<infer Value, unknown> ? Value : never
}
export type Givens<Of extends Parameters> = {
  [Name in keyof Of]?: Of[Name] extends Parameter<unknown, infer Given> ? Given : never
}

type About<Value> = Pick<Parameter<Value>, 'flag' | 'help' | 'default' | 'example'>

export function choice<const Name extends string>(
  choices: readonly Name[],
  about: About<NoInfer<Name>> = {},
): Parameter<Name> {
  return { ...about, choices, accepts: (value) => choices.includes(value as Name) }
}

export function whole(least: number, most: number, about: About<number> = {}): Parameter<number> {
  const accepts = (value: unknown): boolean =>
    Number.isSafeInteger(value) && Number(value) >= least && Number(value) <= most
  function parse(text: string): number {
    if (/^\d{1,15}$/.test(text) && accepts(Number(text))) return Number(text)
    throw new RangeError(`Give a whole number from ${least}${most === Infinity ? ' up' : ` to ${most}`}.`)
  }
  return { ...about, parse, accepts }
}

export function toggle(about: About<boolean> = {}): Parameter<boolean> {
  return { default: false, ...about, accepts: (value) => typeof value === 'boolean' }
}

export function text(about: About<string> = {}): Parameter<string> {
  return { ...about, accepts: (value) => typeof value === 'string' && value.length <= 100_000 }
}

/** A list that a flag gives with commas between its items, or by being repeated. */
export function list<Item>(item: Parameter<Item>, about: About<Item[]> = {}): Parameter<Item[]> {
  function parseItem(text: string): unknown {
    if (item.parse || item.accepts(text)) return item.parse?.(text, undefined as never) ?? text
    throw new RangeError(`Allowed choices are ${item.choices?.join(', ')}.`)
  }
  return {
    default: [],
    ...about,
    parse: (text, earlier: Item[] = []) => [...earlier, ...text.split(',').map((one) => parseItem(one.trim()))],
    accepts: (value) => Array.isArray(value) && value.length <= 1000 && value.every(item.accepts),
  }
}

/** Null unless it is given. */
export function optional<Value, Given>(parameter: Parameter<Value, Given>): Parameter<Value | null, Given | null> {
  return { ...parameter, default: null, accepts: (value) => value === null || parameter.accepts(value) }
}

/** More texts. Their flag takes a PATH, and may be repeated. */
export function selection(about: About<Selection> = {}): Parameter<Selection> {
  return {
    ...about,
    parse: (path, earlier: string[] = []) => [...earlier, path],
    accepts: isSelection,
    resource: 'selection',
  }
}

export function parseConditions(text: string, earlier: Condition[] = []): Condition[] {
  const condition = parseCondition(text)
  if (condition && isWellFormed(condition)) return [...earlier, condition]
  throw new RangeError('Give a field and its values, such as form=sonnet, century=14..16 or author!=Tasso.')
}

/** As `--where` takes them, for other texts. */
export function conditions(about: About<Condition[]>): Parameter<Condition[]> {
  const accepts = (where: unknown): boolean => isSelection({ scopes: [], where })
  return { default: [], ...about, parse: parseConditions, accepts, resource: 'conditions' }
}

/** A message's values, with defaults for those that it leaves out. Throws if there is any that is not accepted. */
export function checked(parameters: Parameters, given: Readonly<Record<string, unknown>>): Record<string, unknown> {
  const values: Record<string, unknown> = {}
  for (const name of new Set([...Object.keys(parameters), ...Object.keys(given)])) {
    const parameter = Object.hasOwn(parameters, name) ? parameters[name] : undefined
    values[name] = given[name] === undefined ? parameter?.default : given[name]
    if (!parameter?.accepts(values[name])) throw new WrongUse('wrongParameter', { name })
  }
  return values
}
