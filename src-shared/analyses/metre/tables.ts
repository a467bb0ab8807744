import type { Column } from '../../table/columns.ts'
import { by, totalsBy } from '../groups.ts'
import { choice, text } from '../parameters.ts'
import { table } from '../query.ts'
import { metreTally, needs } from './layers.ts'
import { shares, stressByPosition, type Counts, type MetreTally } from './tally.ts'

/** So many of `total` verses. */
interface Count {
  name: string | number
  count: number
  total: number
}

function among(counts: Counts = {}): Count[] {
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0)
  return shares(counts).map(({ name, count }) => ({ name, count, total }))
}

/** Each is named for its rows, and so is the column that names them. */
const TABLES = {
  position: (tally, metre) =>
    stressByPosition(tally, metre).map(({ position, count }) => ({
      name: position,
      count,
      total: tally.metres[metre],
    })),
  pattern: (tally, metre) => among(tally.patterns[metre]),
  metre: ({ metres }) => among(metres),
  form: ({ forms }) => among(forms),
  ending: ({ endings }) => among(endings),
  type: ({ types }) => among(types),
  figure: ({ figures, verses }) =>
    verses > 0 ? Object.entries(figures).map(([name, count]) => ({ name, count, total: verses })) : [],
} satisfies Record<string, (tally: MetreTally, metre: string) => Count[]>

type TableName = keyof typeof TABLES
type Row = Partial<
  Record<TableName | 'group' | 'verses' | 'count' | 'percent' | 'total' | 'checked', string | number | null>
>

/** A verse may hold a figure twice. */
const countedIn = (name: TableName): 'count' | 'verses' => (name === 'figure' ? 'count' : 'verses')

export const metre = table({
  help: {
    summary: 'print the stresses by position, and the other tables of metre',
    description:
      'Print, for each group and position, how many regular hendecasyllables are stressed there, and what percentage ' +
      'they are of the total. --table counts patterns of stress, metres, forms, endings, types of hendecasyllable, or ' +
      'figures in 100 verses. In JSON, or with --columns, "checked" is how many of the total you have marked as checked.',
    examples: ['terzina metre poets/ --by author', 'terzina metre canzoniere.xml --metre settenario --table pattern'],
  },
  parameters: {
    by,
    metreName: text({
      flag: '--metre <NAME>',
      help: 'whose positions or patterns are counted',
      default: 'endecasillabo',
    }),
    table: choice(Object.keys(TABLES) as TableName[], {
      flag: '--table <ROWS>',
      help: 'what a row is',
      default: 'position',
    }),
  },
  needs,
  columns: ({ table }): Column<Row>[] => [
    { key: 'group', label: ['Group', 'Gruppo'] },
    { key: table, label: ['Name', 'Nome'] },
    { key: countedIn(table), label: ['Count', 'Occorrenze'], kind: 'number' },
    { key: 'percent', label: ['Percent', 'Percentuale'], kind: 'number', digits: 1 },
    { key: 'total', label: ['Total', 'Totale'], kind: 'number' },
    { key: 'checked', label: ['Checked', 'Controllati'], kind: 'number', only: ['window', 'json'] },
  ],
  rows: async (run, { by, metreName, table }) =>
    (await totalsBy(run, by, metreTally, undefined)).flatMap(({ group, value }) =>
      TABLES[table](value, metreName).map(({ name, count, total }): Row => ({
        group,
        [table]: name,
        [countedIn(table)]: count,
        percent: (100 * count) / total,
        total,
        checked: (value.checked && TABLES[table](value.checked, metreName).at(0)?.total) ?? 0,
      })),
    ),
})
