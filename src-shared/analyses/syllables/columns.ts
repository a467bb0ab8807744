import type { Column } from '../../table/columns.ts'
import type { FrequencyRow } from './frequency.ts'

export const FREQUENCY_COLUMNS: readonly Column<FrequencyRow>[] = [
  { key: 'syllable', label: ['Syllable', 'Sillaba'], kind: 'book' },
  { key: 'count', label: ['Count', 'Occorrenze'], kind: 'number' },
  { key: 'frequency', label: ['Frequency', 'Frequenza'], kind: 'share', digits: 3 },
  { key: 'rank', label: ['Rank', 'Rango'], kind: 'number' },
]
