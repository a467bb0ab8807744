import type { LineKind } from '../../../src-shared/text/document.ts'

/** What the markup says of a paragraph. `display` is set apart, as a title page or a list is; null says nothing. */
export type Role = Exclude<LineKind, 'prose'> | 'display' | null

export interface MarkedLine {
  text: string
  notes: string[]
  /** The edition's number of the verse. */
  number?: string
}

export interface MarkedParagraph {
  role: Role
  lines: MarkedLine[]
  /** Blank lines above it. */
  gap: number
  /** In a table. */
  row: number
  column: number
}
