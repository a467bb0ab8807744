import type { Grouping, NamedGroup } from '../../../src-shared/analyses/vocabulary/groups.ts'
import type { Column as QueryColumn } from '../../../src-shared/table/columns.ts'
import { shownColumns, type Column } from '../../components/table/columns.ts'
import { posName, printed } from '../../components/words/strings.ts'
import { term } from '../../language/terms.ts'
import { languageName, t } from './strings.ts'

const WIDTHS: Record<string, string> = {
  word: 'minmax(6em, 2fr)',
  normal: 'minmax(6em, 2fr)',
  lemma: 'minmax(6em, 2fr)',
  pos: 'minmax(6em, 2fr)',
  citation: 'minmax(13em, 3fr)',
  name: 'minmax(8em, 3fr)',
  section: 'minmax(8em, 3fr)',
}

/** As `shownColumns`, with words and groups set as in a book, and a dash where a figure is missing. */
export function shown<Row>(
  columns: readonly QueryColumn<Row>[],
  { by, ...touches }: { [Key in keyof Row]?: Partial<Column<Row>> } & { by?: Grouping } = {},
): Column<Row>[] {
  return shownColumns(columns).map((column) => {
    function format(row: Row): string {
      const text = column.format!(row)
      if (column.key === 'name')
        return text === '' ? t.unnamed : by === 'language' ? languageName(text) : by === 'form' ? term(text) : text
      if (column.key === 'pos') return posName(text)
      return ['word', 'normal', 'lemma'].includes(column.key)
        ? printed(text)
        : text || (column.kind === 'number' ? '–' : '')
    }
    return {
      ...column,
      width: WIDTHS[column.key] ?? 'minmax(4em, 1fr)',
      format,
      ...(column.key === 'name' && { cited: (row: Row) => (row as NamedGroup).cited }),
      ...(touches as Record<string, object>)[column.key],
    }
  })
}
