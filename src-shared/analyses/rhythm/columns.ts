import type { Column } from '../../table/columns.ts'
import { TABLES, type TableName } from './tables.ts'

/** One row of a table, for one group. `value`, its interval, its errors and its difference are in one unit. */
export interface Estimate {
  name: string
  count: number
  /** A percentage, occurrences in 100 verses, or a mean. */
  value: number
  /** Null for a single poem. */
  low: number | null
  high: number | null
  /** The scanner's: the median poet's gap from the scholars' figure, and the widest. Null where it is not measured. */
  error: number | null
  worst: number | null
  /** From the group that the others are tested against. */
  difference: number | null
  p: number | null
  q: number | null
}

export interface GroupSize {
  group: string | null
  /** The verses that the figures are of, and the poems that hold them. */
  total: number
  poems: number
  checked: number
  /** Verses left out, in whatever metre. */
  foreign: number
  irregular: number
}

/** In a file, `name`, `count` and `value` are called for what they are in that table. */
export type RhythmRow = Estimate &
  GroupSize & { versus: string | null } & Partial<Record<TableName | 'verses' | 'percent' | 'mean', string | number>>

export function rhythmColumns({ table }: { table: TableName }): Column<RhythmRow>[] {
  const { measure } = TABLES[table]
  const figure = { kind: 'number', digits: measure === 'mean' ? 2 : 1 } as const
  const inFiles = ['csv', 'json'] as const
  return [
    { key: 'group', label: ['Group', 'Gruppo'] },
    { key: table, label: ['Figure', 'Dato'] },
    measure
      ? { key: 'count', label: ['Count', 'Occorrenze'], kind: 'number' }
      : { key: 'verses', label: ['Verses', 'Versi'], kind: 'number' },
    measure === 'mean'
      ? { key: 'mean', label: ['Mean', 'Media'], ...figure }
      : { key: 'percent', label: measure ? ['In 100', 'Su 100'] : ['%', '%'], ...figure },
    { key: 'total', label: ['Out of', 'Su'], kind: 'number' },
    { key: 'poems', label: ['Poems', 'Testi'], kind: 'number', only: inFiles },
    { key: 'low', label: ['From', 'Da'], ...figure },
    { key: 'high', label: ['To', 'A'], ...figure },
    { key: 'error', label: ['Error', 'Errore'], ...figure, only: inFiles },
    { key: 'worst', label: ['Worst error', 'Errore massimo'], ...figure, only: inFiles },
    { key: 'versus', label: ['Against', 'Rispetto a'], only: inFiles },
    { key: 'difference', label: ['Difference', 'Differenza'], ...figure },
    { key: 'p', label: ['p', 'p'], kind: 'number', digits: 4 },
    { key: 'q', label: ['q', 'q'], kind: 'number', digits: 4 },
    { key: 'foreign', label: ['Not Italian', 'Non italiani'], kind: 'number', only: inFiles },
    { key: 'irregular', label: ['Irregular', 'Irregolari'], kind: 'number', only: ['json'] },
    { key: 'checked', label: ['Checked', 'Controllati'], kind: 'number', only: ['json'] },
  ]
}
