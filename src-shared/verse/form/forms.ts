import type { Span } from '../../text/document.ts'

export const FORMS = [
  'terza rima',
  'ottava rima',
  'sesta rima',
  'sonnet',
  'canzone',
  'canzone libera',
  'ballata',
  'madrigal',
  'sestina',
  'quatrains',
  'couplets',
  'blank verse',
] as const

export type Form = (typeof FORMS)[number]

/** A run of a section's verses. Every number is an index into them. */
export interface Poem extends Span {
  form: Form | null
  /** Where each stanza starts. */
  stanzas: number[]
  /** The groups of verses that its scheme means to rhyme. Absent when it follows no scheme. */
  expected?: number[][]
}

export function stanzasOf({ stanzas, end }: Poem): Span[] {
  return stanzas.map((start, index) => ({ start, end: stanzas[index + 1] ?? end }))
}
