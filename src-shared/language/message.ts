// An error or a warning is a code and its values wherever it travels or is stored. It is worded only where it is shown.
import { inLanguage, type Language, type Phrase } from './catalogue.ts'
import { AUTHORSHIP_FAULTS } from './authorship-faults.ts'
import { COLUMN_DOUBTS } from './column-doubts.ts'
import { ENCODER_FAULTS } from './encoder-faults.ts'
import { CATALOGUE_FAULTS } from './catalogue-faults.ts'
import { FILE_CAUSES } from './file-causes.ts'
import { FORM_REASONS } from './form-reasons.ts'
import { FORMAT_CAUSES } from './format-causes.ts'
import { LAYOUT_DOUBTS } from './layout-doubts.ts'
import { LIBRARY_FAULTS } from './library-faults.ts'
import { PASSAGE_FAULTS } from './passage-faults.ts'
import { QUERY_FAULTS } from './query-faults.ts'
import { RHYTHM_NOTES } from './rhythm-notes.ts'
import { RULING_FAULTS } from './ruling-faults.ts'
import { SEARCH_FAULTS } from './search-faults.ts'
import { SPARK_FAULTS } from './spark-faults.ts'
import { TEI_FAULTS } from './tei-faults.ts'
import { VOCABULARY_FAULTS } from './vocabulary-faults.ts'

/** `{name}` takes the value of that name. Libraries store codes and the names of their values, so both must last. */
export const PHRASES = {
  verbatim: ['{text}', '{text}'],
  about: ['{subject}: {cause}', '{subject}: {cause}'],
  ...AUTHORSHIP_FAULTS,
  ...COLUMN_DOUBTS,
  ...ENCODER_FAULTS,
  ...CATALOGUE_FAULTS,
  ...FILE_CAUSES,
  ...FORM_REASONS,
  ...FORMAT_CAUSES,
  ...LAYOUT_DOUBTS,
  ...LIBRARY_FAULTS,
  ...PASSAGE_FAULTS,
  ...QUERY_FAULTS,
  ...RHYTHM_NOTES,
  ...RULING_FAULTS,
  ...SEARCH_FAULTS,
  ...SPARK_FAULTS,
  ...TEI_FAULTS,
  ...VOCABULARY_FAULTS,
} as const satisfies Record<string, Phrase>

export type Code = keyof typeof PHRASES

/** A list is a run of sentences. */
type Value = string | number | Message | readonly Message[]

/** Plain JSON. */
export interface Message {
  code: Code
  values: Readonly<Record<string, Value>>
}

type NamesIn<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | NamesIn<Rest> : never
type Names<C extends Code> = NamesIn<(typeof PHRASES)[C][0]>
type Values<C extends Code> = [Names<C>] extends [never] ? [] : [values: Record<Names<C>, Value>]

export function message<C extends Code>(code: C, ...[values]: Values<C>): Message {
  return { code, values: values ?? {} }
}

/** An error that is meant for the user. Its `message` is the English text. */
export class Refusal<C extends Code = Code> extends Error {
  readonly detail: Message

  constructor(code: C, ...values: Values<C>)
  constructor(detail: Message, options?: ErrorOptions)
  constructor(what: C | Message, rest?: object) {
    const detail = typeof what === 'string' ? ({ code: what, values: rest ?? {} } as Message) : what
    super(textOf(detail, 'en'), detail === what ? rest : undefined)
    this.detail = detail
  }
}

export function messageOf(error: unknown): Message {
  if (error instanceof Refusal) return error.detail
  return message('verbatim', { text: error instanceof Error ? error.message : String(error) })
}

export function textOf({ code, values }: Message, language: Language): string {
  // A later version may have stored a code that this one lacks.
  if (!Object.hasOwn(PHRASES, code)) return code
  const worded = (value: Value): string => {
    if (typeof value !== 'object') return String(value)
    return 'code' in value ? textOf(value, language) : value.map(worded).join(' ')
  }
  return inLanguage<string>(PHRASES[code], language).replace(/\{(\w+)\}/g, (_, name) => worded(values[name]))
}

/** A request that makes no sense. The command line exits with 2. */
export class WrongUse<C extends Code = Code> extends Refusal<C> {}
