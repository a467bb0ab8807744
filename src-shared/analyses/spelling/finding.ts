import type { Span } from '../../text/document.ts'

export const FINDINGS_IN_A_PAGE = 500

/** The span is what it replaces: the word, or both halves of a split one. */
export interface Suggestion extends Span {
  /** In the case of what it replaces. */
  text: string
  distance: number
  /** Whether the verse fits its poem with it. Null in prose and in free verse. */
  regular: boolean | null
  /** The word, at the end of a verse nearby, that it rhymes with. */
  rhymesWith: string | null
}

/** A likely error, or a word that the dictionary does not know. The span is that of its first suggestion, if any. */
export interface Finding extends Span {
  /** The unknown word, in its `listedForm`. */
  form: string
  /** An index into the section's lines. */
  line: number
  /** False for an unknown word that is as likely to be the author's own as any of its suggestions. */
  likely: boolean
  /** The likeliest first. */
  suggestions: Suggestion[]
}

export interface Totals {
  checked: number
  /** Findings that are `likely`. */
  errors: number
  /** The others. */
  unknown: number
}

export function addTotals(total: Totals, more: Totals): void {
  total.checked += more.checked
  total.errors += more.errors
  total.unknown += more.unknown
}

/** What speaks for the first suggestion, as the command line prints it. */
export function reasonFor([best]: readonly Pick<Suggestion, 'regular' | 'rhymesWith'>[]): string {
  if (best === undefined) return 'no suggestion'
  const witnesses = [...(best.regular ? ['metre'] : []), ...(best.rhymesWith === null ? [] : ['rhyme'])]
  return witnesses.join(' and ') || 'spelling'
}
