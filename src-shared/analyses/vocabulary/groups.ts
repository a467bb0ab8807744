import { groupKey, valueOf, WORK_FIELDS } from '../../text/fields.ts'
import type { Scope } from '../../text/selection.ts'
import type { IndexedPassage } from './word-index.ts'

type Field = keyof typeof WORK_FIELDS
export type Grouping = Field | 'section'
/** From the widest to the narrowest, and then any other field. */
export const GROUPINGS = [
  ...new Set(['language', 'author', 'label', 'work', 'section', ...Object.keys(WORK_FIELDS)]),
] as Grouping[]

/** In a file it is named by its field's value, or by its `document` if it is a work or a section. */
export interface NamedGroup extends Partial<Record<Field | 'document', string | null>> {
  /** The field's value, or the work's title. Null for the texts that have none. */
  name: string | null
  /** The title, when the group is a section. */
  section: string | null
  /** Where a work or a section is in the library. */
  scopes: Scope[]
}

export interface Group extends NamedGroup {
  passages: IndexedPassage[]
}

/** In the order in which they first appear. */
export function groupsOf(passages: readonly IndexedPassage[], by: Grouping): Group[] {
  const groups = new Map<unknown, Group>()
  let opening = 0
  passages.forEach((passage, at) => {
    const { id, work, title, before } = passage.unit
    if (!before || passages[at - 1]?.unit.work.key !== work.key) opening = at
    const name = by === 'section' || by === 'work' ? work.name : valueOf(passage.unit, by)
    const key = by === 'section' ? opening : groupKey(passage.unit, by)
    if (!groups.has(key)) {
      const filed = by === 'section' || by === 'work' ? { document: work.document } : { [by]: name }
      const scopes: Scope[] = by === 'work' ? [{ level: 'work', id: Number(work.key) }] : []
      groups.set(key, { ...filed, name, section: by === 'section' ? title : null, scopes, passages: [] })
    }
    groups.get(key)!.passages.push(passage)
    if (by === 'section') groups.get(key)!.scopes.push({ level: 'section', id })
  })
  return [...groups.values()]
}
