import type { Cited } from '../text/citing.ts'
import type { Column } from './columns.ts'

/** For a table that points at text. CSV has them with `--cite`, and the window shows them as one. */
export const CITED_COLUMNS: readonly Column<Pick<Cited, 'author' | 'work' | 'ref'>>[] = [
  { key: 'author', label: ['Author', 'Autore'], only: ['json', 'cite'] },
  { key: 'work', label: ['Work', 'Opera'], only: ['json', 'cite'] },
  { key: 'ref', label: ['Place', 'Luogo'], only: ['json', 'cite'] },
]

export const CITATION_COLUMN: Column<Cited> = { key: 'citation', label: ['Place', 'Luogo'], only: ['window'] }
