import type { Analysis, Part, Pos, Source } from '../../italian/words/analysis.ts'

/** What `tag` says of a written word. */
export interface WordRecord {
  /** As it is printed. */
  word: string
  /** Its spelling today, in lower case. */
  normal: string
  lemma: string
  pos: Pos
  /** Empty unless it holds several words, as `del` and `dissemi` do. `lemma` and `pos` are then the first's. */
  parts: Omit<Part, 'inflection'>[]
  source: Source
}

export function fieldsOf({ normal, lemma, pos, parts, source }: Analysis): Omit<WordRecord, 'word'> {
  return { normal, lemma, pos, parts: parts.map(({ normal, lemma, pos }) => ({ normal, lemma, pos })), source }
}

/** A word that was broken at the end of a line is given whole. */
export function printedWord(text: string, start: number, end: number): string {
  const word = text.slice(start, end)
  return word.includes('\n') || word.includes('\r') ? word.replace(/[^\p{L}\p{M}]?\s+/gu, '') : word
}
