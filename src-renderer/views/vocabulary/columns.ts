import type { Grouping } from '../../../src-shared/analyses/vocabulary/groups.ts'
import type { TrendRow } from '../../../src-shared/analyses/vocabulary/trend.ts'
import type { Column } from '../../components/table/columns.ts'
import { common } from '../../language/common.ts'
import { number, percent } from '../../language/numbers.ts'
import { languageName, t } from './strings.ts'
import type { NamedGroup } from './store.ts'

/** A column of figures, to so many decimals or as a percentage. A dash stands where there is none. */
export function figures<Row>(key: keyof Row & string, label: string, digits: number | '%' = 0): Column<Row> {
  const format = (row: Row): string => {
    const value = row[key] as number | null
    return value === null ? '–' : digits === '%' ? percent(value) : number(value, digits)
  }
  return { key, label, kind: 'number', width: 'minmax(4em, 1fr)', format }
}

export function wordColumn<Row extends { word: string }>(): Column<Row> {
  return { key: 'word', label: t.word, kind: 'book', width: 'minmax(6em, 2fr)', format: ({ word }) => printed(word) }
}

/** A word's key as a book would set it. */
export function printed(word: string): string {
  return word.replaceAll("'", '’')
}

export function groupColumns<Row extends NamedGroup>(by: Grouping): Column<Row>[] {
  const width = 'minmax(8em, 3fr)'
  const format = ({ name }: Row): string => (name === null ? t.unnamed : by === 'language' ? languageName(name) : name)
  const name: Column<Row> = { key: 'name', label: t[by === 'section' ? 'work' : by], width, format }
  return by === 'section' ? [name, { key: 'section', label: t.section, width }] : [name]
}

export function trendColumns<Row extends TrendRow>(by: Grouping): Column<Row>[] {
  return [
    ...groupColumns<Row>(by),
    figures('count', common.count),
    figures('tokens', t.tokens),
    figures('per_10000', t.rate, 1),
  ]
}
