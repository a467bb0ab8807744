// Conditions as the user reads and types them.
import type { WorkSummary } from '../../src-shared/contract/corpus.ts'
import { folded, isWellFormed } from '../../src-shared/text/fields.ts'
import { formatValues, parseValues, type Condition } from '../../src-shared/text/selection.ts'
import { FORMS } from '../../src-shared/verse/form/names.ts'
import { METRE_NAMES } from '../../src-shared/verse/metre/metres.ts'
import { term } from '../language/terms.ts'
import { FIELD_LABELS, t } from './strings.ts'

export type TypedCondition = Omit<Condition, 'values'> & { list: string }

const METRE_BY_LENGTH = /^(?:\d*\.\.\d*|\d+|verso di \d+ sillabe)$/

/** A field of the user's own keeps its name. */
export const fieldLabel = (field: string): string => (Object.hasOwn(FIELD_LABELS, field) ? FIELD_LABELS[field] : field)

const shownValues = ({ field, values }: Condition): string[] => (field === 'form' ? values.map(term) : values)

export function inWords(condition: Condition): string {
  const { field, not } = condition
  return `${fieldLabel(field)} ${not ? t.isNot : t.is} ${shownValues(condition).join(` ${not ? t.nor : t.or} `)}`
}

export function typedOf(condition: Condition): TypedCondition {
  return { field: condition.field, not: condition.not, list: formatValues(shownValues(condition), ', ') }
}

const formNamed = (value: string): string | undefined =>
  FORMS.find((form) => [form, term(form)].some((name) => folded(name) === folded(value)))

export function conditionOf({ field, not, list }: TypedCondition): Condition {
  const values = parseValues(list).filter(Boolean)
  return { field, not, values: field === 'form' ? values.map((value) => formNamed(value) ?? value) : values }
}

/** What to tell the user, unless it can be used. */
export function faultOf(condition: Condition): string | null {
  const { field, values } = condition
  if (values.length === 0) return t.blankHint
  if (!isWellFormed(condition)) return field === 'century' ? t.centuryHint : t.dateHint
  const isMetre = (value: string): boolean => METRE_NAMES.includes(folded(value)) || METRE_BY_LENGTH.test(folded(value))
  const isKnown = field === 'form' ? values.every(formNamed) : field !== 'metre' || values.every(isMetre)
  return isKnown ? null : t.choiceHint
}

/** The values that the works have, as they are to be typed. */
export function suggestions(field: string, works: readonly WorkSummary[]): string[] {
  if (field === 'form') return FORMS.map(term)
  if (field === 'metre') return [...METRE_NAMES]
  const valueOf = (work: WorkSummary): unknown =>
    field === 'work' ? work.title : Object.hasOwn(FIELD_LABELS, field) ? work[field as 'author'] : work.fields[field]
  const values = new Set(works.map((work) => formatValues([String(valueOf(work) ?? '')])))
  return [...values].filter(Boolean).sort((a, b) => a.localeCompare(b, undefined, { numeric: true }))
}
