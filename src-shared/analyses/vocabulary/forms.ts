// The forms that a word or a query's matches are written in.
import { compareByCodePoint } from '../../table/counts.ts'
import { list, optional, text } from '../parameters.ts'
import type { Hit } from './search.ts'
import { tagsAt } from './word-index.ts'

/** Each field of a phrase has a space between its words. */
export interface FormRow {
  word: string
  normal: string
  lemma: string
  pos: string
  count: number
}

const FIELDS = ['word', 'normal', 'lemma', 'pos'] as const

/** The match's word, normal spelling, lemma and part of speech. */
function formOf({ passage, from, to }: Hit): string[] {
  const words = tagsAt(passage, from, to)
  return FIELDS.map((field) => words.map((tagged) => tagged[field]).join(' '))
}

/** Keeps a list of citations to one row of the forms, given as its four fields. */
export const form = optional(list(text()))

export function inForm(hits: Hit[], fields: readonly string[] | null): Hit[] {
  return fields ? hits.filter((hit) => formOf(hit).every((field, at) => field === fields[at])) : hits
}

/** A row for each way in which a form is read, by falling count. The passages must have their tags. */
export function formsOf(hits: readonly Hit[]): FormRow[] {
  const rows = new Map<string, FormRow>()
  for (const hit of hits) {
    // An expression may have matched nothing but punctuation.
    if (hit.from >= hit.to) continue
    const [word, normal, lemma, pos] = formOf(hit)
    const key = [word, normal, lemma, pos].join('\t')
    const row = rows.get(key) ?? { word, normal, lemma, pos, count: 0 }
    rows.set(key, row)
    row.count++
  }
  return [...rows].sort(([a, x], [b, y]) => y.count - x.count || compareByCodePoint(a, b)).map(([, row]) => row)
}
