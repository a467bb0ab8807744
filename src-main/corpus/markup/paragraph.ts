import type { LineKind } from '../../../src-shared/text/document.ts'

/** A paragraph of a formatted document, with what its markup says of it. */
export interface Paragraph {
  /** A `\n` is a line break within it. */
  text: string
  kind: LineKind | null
  /** Those that hang from it. */
  notes: string[]
  /** Above it. */
  blankLines: number
  /** The space above and below it, in points. */
  before: number
  after: number
  /** The marks of the calls to notes that were taken out of its text. */
  calls: string[]
  /** The raised mark that was taken from its start. */
  mark?: string
  /** The verse numbers that were taken out of it, each with its line in the paragraph, from 0. */
  numbers?: [line: number, n: string][]
  /** It is links, but for a number or a label. */
  isLink?: boolean
  /** It is set as a drop cap. */
  isInitial?: boolean
}

export function paragraphOf(text: string, kind: LineKind | null = null): Paragraph {
  return { text, kind, notes: [], blankLines: 0, before: 0, after: 0, calls: [] }
}
