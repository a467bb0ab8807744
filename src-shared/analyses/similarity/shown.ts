import type { Rows } from '../../table/rows-in-range.ts'
import { citedAt, type Cited } from '../../text/citing.ts'
import type { Span } from '../../text/document.ts'
import type { Passage } from '../citation.ts'
import { whole, type Values } from '../parameters.ts'
import type { TextPassage } from './passages.ts'

/** A whole canto fits. */
const SHOWN_CHARACTERS = 8000

/** A passage to be read. A long one has only its beginning. */
export interface ShownPassage extends Pick<TextPassage, 'id' | 'text'>, Cited {
  /** In `text`. */
  marks: Span[]
  passage: Passage
}

export function shown({ id, unit, ref, text, start, end }: TextPassage, most = SHOWN_CHARACTERS): ShownPassage {
  const opening = text.length > most ? `${text.slice(0, most).replace(/\s+\S{0,40}$/, '')} …` : text
  return { id, ...citedAt(unit.work, ref), text: opening, marks: [], passage: { sectionId: unit.id, start, end } }
}

export const PAGE = { offset: whole(0, Infinity, { default: 0 }), limit: whole(1, 100, { default: 100 }) }

export function pageOf<Row>(all: number[], page: Values<typeof PAGE>, show: (item: number) => Row): Rows<Row> {
  return { rows: all.slice(page.offset, page.offset + page.limit).map(show), total: all.length }
}

/** At most `most` of the items, evenly spread. */
export function thinned<Item>(items: readonly Item[], most: number): Item[] {
  const size = Math.min(most, items.length)
  return Array.from({ length: size }, (_, at) => items[Math.floor((at * items.length) / size)])
}
