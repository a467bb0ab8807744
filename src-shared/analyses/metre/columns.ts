import type { Column } from '../../table/columns.ts'
import type { RimarioEntry } from './rimario.ts'

export const RIMARIO_COLUMNS: readonly Column<RimarioEntry>[] = [
  { key: 'key', label: ['Rhyme', 'Rima'], kind: 'book' },
  { key: 'count', label: ['Verses', 'Versi'], kind: 'number' },
  {
    key: 'words',
    label: ['Words', 'Parole'],
    kind: 'book',
    cell: ({ words }) => words.map(({ word, count }) => (count > 1 ? `${word} (${count})` : word)).join(', '),
  },
]
