import { FREQUENCY_COLUMNS, type FrequencyRow } from '../../../src-shared/analyses/syllables/frequency.ts'
import { orderStatistics, type OrderStatistics } from '../../../src-shared/analyses/syllables/order-statistics.ts'
import { csvHeader, csvRows, type Cell } from '../../../src-shared/table/csv.ts'
import { corpusCommand, correctionsOption, modeOption, strategyOption } from '../flags.ts'
import { formatJson, tableOptions } from '../tables.ts'
import { printCounts, type CountFlags } from './syllables.ts'

export const statsCommand = corpusCommand({
  name: 'stats',
  summary: 'print the totals and order statistics of the syllables',
  description:
    'Print how many syllables there are, in all and distinct; the most frequent, median and least frequent one; and ' +
    'the centiles by rank, from 0 (the most frequent) to 100.',
  options: [modeOption(), ...tableOptions(), correctionsOption(), strategyOption()],
  examples: ['terzina stats commedia/', 'terzina stats inferno.txt --mode word --format json'],
}).action((paths: string[], flags: CountFlags) =>
  printCounts(paths, flags, (table) => {
    const statistics = orderStatistics(table)
    if (flags.format === 'json') return formatJson(statistics)
    return csvHeader(['statistic', ...FREQUENCY_COLUMNS], flags) + csvRows(rowsOf(statistics), flags)
  }),
)

function rowsOf({ total, distinct, mostFrequent, median, leastFrequent, centiles }: OrderStatistics): Cell[][] {
  const row = (name: string, values: Partial<FrequencyRow> | null): Cell[] => [
    name,
    ...FREQUENCY_COLUMNS.map((column) => values?.[column]),
  ]
  return [
    row('total', { count: total }),
    row('distinct', { count: distinct }),
    row('most_frequent', mostFrequent),
    row('median', median),
    row('least_frequent', leastFrequent),
    ...centiles.map((values) => row(`centile_${values.centile}`, values)),
  ]
}
