import { CITATION_COLUMN, CITED_COLUMNS } from '../../table/cited-columns.ts'
import type { Column } from '../../table/columns.ts'
import type { Cited } from '../../text/citing.ts'
import type { Passage } from '../citation.ts'

/** The figures of `verse/rhyme/figures.ts`, then the matches that are not perfect. */
export const RHYME_KINDS = [
  ...(['rich', 'derivative', 'equivocal', 'inclusive', 'composite'] as const),
  ...(['identical', 'sicilian', 'imperfect', 'assonance', 'consonance'] as const),
]

export type NotableKind = (typeof RHYME_KINDS)[number]

export interface RhymeRow extends Cited {
  document: string
  kind: NotableKind
  word: string
  /** The words with which it makes that kind of rhyme. */
  partners: string[]
  text: string
  passage: Passage
}

export const RHYME_COLUMNS: readonly Column<RhymeRow>[] = [
  { key: 'document', label: ['File', 'File'], only: ['csv', 'json'] },
  CITATION_COLUMN,
  { key: 'kind', label: ['Kind', 'Tipo'] },
  { key: 'word', label: ['Word', 'Parola'], kind: 'book' },
  { key: 'partners', label: ['Rhymes with', 'In rima con'], kind: 'book', cell: ({ partners }) => partners.join(', ') },
  { key: 'text', label: ['Verse', 'Verso'], kind: 'book' },
  ...CITED_COLUMNS,
]
