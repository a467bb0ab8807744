import type { FrequencyRow } from '../../../src-shared/analyses/syllables/frequency.ts'
import type { Column } from '../../components/table/columns.ts'
import { common } from '../../language/common.ts'
import { percent } from '../../language/numbers.ts'
import { t } from './strings.ts'

export function frequencyColumns(): Column<FrequencyRow>[] {
  const width = 'minmax(4em, 1fr)'
  return [
    { key: 'syllable', label: t.syllable, kind: 'book', width },
    { key: 'count', label: common.count, kind: 'number', width },
    {
      key: 'frequency',
      label: t.frequency,
      kind: 'number',
      width,
      format: ({ frequency }) => percent(frequency, frequency < 1e-4 ? 5 : 3),
    },
    { key: 'rank', label: t.rank, kind: 'number', width },
  ]
}
