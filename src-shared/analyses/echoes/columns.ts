import type { Column } from '../../table/columns.ts'
import type { Reviewed } from './reviews.ts'
import type { Quotation, ShownEcho } from './shown.ts'

export interface EchoFields {
  author: string | null
  work: string | null
  ref: string
  text: string
  source_author: string | null
  source_work: string | null
  source_ref: string
  source: string
  shared: string[]
  rhyme_words: string[]
  same_place: boolean
  same_rhythm: boolean
  score: number
}

/** `verdict` and `note` are columns only where the library's reviews are asked for. */
export type EchoRow = EchoFields & Partial<Pick<Reviewed, 'verdict' | 'note'>> & { echo: Reviewed }

export function fieldsOf({ text, source, ...echo }: ShownEcho<Quotation>): EchoFields {
  return {
    author: text.author,
    work: text.work,
    ref: text.ref,
    text: text.text.replace('\n', ' / '),
    source_author: source.author,
    source_work: source.work,
    source_ref: source.ref,
    source: source.text.replace('\n', ' / '),
    shared: echo.shared,
    rhyme_words: echo.rhymeWords,
    same_place: echo.samePlace,
    same_rhythm: echo.sameRhythm,
    score: echo.score,
  }
}

export const ECHO_COLUMNS: readonly Column<EchoFields>[] = [
  { key: 'author', label: ['Author', 'Autore'] },
  { key: 'work', label: ['Work', 'Opera'] },
  { key: 'ref', label: ['Place', 'Luogo'] },
  { key: 'text', label: ['Verses', 'Versi'] },
  { key: 'source_author', label: ['Author of the source', 'Autore della fonte'] },
  { key: 'source_work', label: ['Work of the source', 'Opera della fonte'] },
  { key: 'source_ref', label: ['Place of the source', 'Luogo della fonte'] },
  { key: 'source', label: ['Source', 'Fonte'] },
  { key: 'shared', label: ['Shared words', 'Parole comuni'], cell: ({ shared }) => shared.join(' ') },
  { key: 'rhyme_words', label: ['Rhyme words', 'Parole in rima'], cell: (row) => row.rhyme_words.join(' ') },
  { key: 'same_place', label: ['Same place', 'Stessa sede'] },
  { key: 'same_rhythm', label: ['Same rhythm', 'Stesso ritmo'] },
  { key: 'score', label: ['Score', 'Punteggio'] },
]
