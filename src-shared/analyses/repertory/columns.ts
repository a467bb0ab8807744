import type { Column } from '../../table/columns.ts'
import type { Cited } from '../../text/citing.ts'
import type { PoemRow } from '../catalogue/poem-columns.ts'

export interface RepertoryRow extends Cited, Pick<PoemRow, 'incipit' | 'verses' | 'form' | 'variety' | 'passage'> {
  /** The same for the poems that share a scheme. Null for one that has neither a scheme nor a form. */
  entry: string | null
  scheme: string | null
  /** Its commonest. */
  metre: string | null
  date: string | null
  /** How many share the scheme, this one included. */
  poems: number | null
  authors: number | null
  /** In order of time. */
  others: string[]
  /** More than one where the dates do not tell, and none where nothing is dated. */
  first: string[]
  firstDate: string | null
  /** Poems with this scheme that have no date, and so may be earlier still. */
  undated: number | null
}

const inFiles = ['csv', 'json'] as const

export const REPERTORY_COLUMNS: readonly Column<RepertoryRow>[] = [
  { key: 'scheme', label: ['Scheme', 'Schema'] },
  { key: 'metre', label: ['Metre', 'Metro'], only: inFiles },
  { key: 'form', label: ['Form', 'Forma'] },
  { key: 'variety', label: ['Variety', 'Varietà'], only: ['json'] },
  { key: 'author', label: ['Author', 'Autore'], only: inFiles },
  { key: 'work', label: ['Work', 'Opera'], only: inFiles },
  { key: 'ref', label: ['Place', 'Luogo'], only: inFiles },
  { key: 'citation', label: ['Place', 'Luogo'], only: ['window'] },
  { key: 'incipit', label: ['Incipit', 'Incipit'], kind: 'book' },
  { key: 'verses', label: ['Verses', 'Versi'], kind: 'number', only: inFiles },
  { key: 'date', label: ['Date', 'Data'], only: inFiles },
  { key: 'poems', label: ['Poems', 'Testi'], kind: 'number' },
  { key: 'authors', label: ['Authors', 'Autori'], kind: 'number' },
  { key: 'first', label: ['First used by', 'Primo a usarlo'], cell: ({ first }) => first.join('; ') },
  { key: 'firstDate', label: ['First used in', 'Primo uso'], only: inFiles },
  { key: 'undated', label: ['Undated', 'Senza data'], kind: 'number', only: inFiles },
  { key: 'others', label: ['Also used by', 'Usato anche da'], only: inFiles, cell: ({ others }) => others.join('; ') },
]
