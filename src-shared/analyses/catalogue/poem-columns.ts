import type { Message } from '../../language/message.ts'
import type { Column } from '../../table/columns.ts'
import type { Cited } from '../../text/citing.ts'
import type { Form, Variety } from '../../verse/form/names.ts'
import type { Part } from '../../verse/form/structure.ts'
import type { StanzaLink } from '../../verse/rhyme/stanza-links.ts'
import type { Passage } from '../citation.ts'

export interface PoemRow extends Cited {
  document: string
  title: string | null
  incipit: string | null
  verses: number
  form: Form | null
  variety: Variety | null
  scheme: string | null
  structure: string | null
  congedo: string | null
  parts: Part[]
  links: StanzaLink[]
  /** Those of its other passages. */
  otherForms: Form[]
  confidence: number | null
  doubtful: boolean
  /** `grounds`, in English. */
  reason: string
  grounds: Message
  passage: Passage
}

export const POEM_COLUMNS: readonly Column<PoemRow>[] = [
  { key: 'author', label: ['Author', 'Autore'], only: ['csv', 'json'] },
  { key: 'work', label: ['Work', 'Opera'], only: ['csv', 'json'] },
  { key: 'ref', label: ['Place', 'Luogo'], only: ['csv', 'json'] },
  { key: 'citation', label: ['Place', 'Luogo'], only: ['window'] },
  { key: 'title', label: ['Title', 'Titolo'], only: ['csv', 'json'] },
  { key: 'incipit', label: ['Incipit', 'Incipit'], kind: 'book' },
  { key: 'verses', label: ['Verses', 'Versi'], kind: 'number' },
  { key: 'form', label: ['Form', 'Forma'] },
  { key: 'variety', label: ['Variety', 'Varietà'], only: ['csv', 'json'] },
  { key: 'scheme', label: ['Scheme', 'Schema'], only: ['csv', 'json'] },
  { key: 'structure', label: ['Structure', 'Struttura'] },
  { key: 'congedo', label: ['Congedo', 'Congedo'], only: ['csv', 'json'] },
  {
    key: 'parts',
    label: ['Parts', 'Parti'],
    only: ['json'],
    cell: ({ parts }) => parts.map(({ name, scheme }) => (name ? `${name} ${scheme}` : scheme)).join(', '),
  },
  { key: 'links', label: ['Links', 'Legami'], only: ['csv', 'json'], cell: ({ links }) => links.join(' ') },
  {
    key: 'otherForms',
    label: ['Other forms', 'Altre forme'],
    only: ['json'],
    cell: ({ otherForms }) => otherForms.join(', '),
  },
  { key: 'confidence', label: ['Confidence', 'Affidabilità'], kind: 'share', only: ['csv', 'json'] },
  { key: 'doubtful', label: ['Doubtful', 'Dubbia'], only: ['csv', 'json'] },
  { key: 'reason', label: ['Reason', 'Motivo'], only: ['csv', 'json'] },
  { key: 'document', label: ['File', 'File'], only: ['json'] },
]
