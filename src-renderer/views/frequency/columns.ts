import { FREQUENCY_COLUMNS } from '../../../src-shared/analyses/syllables/columns.ts'
import type { FrequencyRow } from '../../../src-shared/analyses/syllables/frequency.ts'
import { shownColumns, type Column } from '../../components/table/columns.ts'
import { percent } from '../../language/numbers.ts'

export function frequencyColumns(): Column<FrequencyRow>[] {
  const format = ({ frequency }: FrequencyRow): string => percent(frequency, frequency < 1e-4 ? 5 : 3)
  return shownColumns(FREQUENCY_COLUMNS, { frequency: { format } }).map((column) => ({
    ...column,
    width: 'minmax(4em, 1fr)',
  }))
}
