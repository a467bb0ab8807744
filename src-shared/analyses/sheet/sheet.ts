// A sheet as it is worded, before it is set as HTML, as DOCX or in the window.
import type { Language } from '../../language/catalogue.ts'
import type { PoemAnchor, SheetEdit, SheetPartName } from '../../verse/correction.ts'

/** `verse` and the two stresses are the poem's own words, and so in Italian whatever the sheet's language. */
export type Style = 'label' | 'quiet' | 'mark' | 'quote' | 'verse' | 'stress' | 'weakStress'

export interface Run {
  text: string
  style?: Style
}

/** One statement, which the teacher may strike. */
export interface Item {
  /** What a correction calls it. It holds the claim, so a new claim is not struck with the old. */
  key: string
  runs: Run[]
  struck?: boolean
  /** The teacher's changes that strike it, or that add it. */
  edits?: SheetEdit[]
}

export type Block =
  /** A paragraph: the items follow `lead`, with `between` between them. */
  | { kind: 'items'; lead: Run[]; items: Item[]; between: string }
  | { kind: 'text'; runs: Run[] }
  /** A question, with so many ruled lines for its answer. */
  | { kind: 'question'; runs: Run[]; lines: number }
  | Table

export interface Table {
  kind: 'table'
  /** `width` is a percentage. */
  columns: { head: string; width: number }[]
  rows: { cells: Run[][]; opensStanza: boolean }[]
  /** It is to be written on. */
  isBlank: boolean
}

export interface Part {
  /** Null for one to which the teacher cannot add. */
  name: SheetPartName | null
  heading: string
  blocks: Block[]
}

/** It starts on a new sheet of paper. */
export interface SheetPage {
  language: Language
  kind: string
  title: string
  source: string
  parts: Part[]
}

export interface Sheet {
  anchor: PoemAnchor
  /** Its first and last verses, by their numbers in the unit. */
  first: number
  last: number
  /** The analysis; or the exercise, and then its answers. */
  pages: SheetPage[]
}

/** Without what is struck, and the parts that are then empty. */
export function printed(page: SheetPage): SheetPage {
  const kept = (block: Block): Block[] => {
    if (block.kind !== 'items') return [block]
    const items = block.items.filter(({ struck }) => !struck)
    return items.length > 0 ? [{ ...block, items }] : []
  }
  const parts = page.parts.map((part) => ({ ...part, blocks: part.blocks.flatMap(kept) }))
  return { ...page, parts: parts.filter(({ blocks }) => blocks.length > 0) }
}
