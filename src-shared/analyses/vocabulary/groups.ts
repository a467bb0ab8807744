import { citedAt, citedUnit, type Cited } from '../../text/citing.ts'
import { FIELD_NAMES, groupKey, valueOf } from '../../text/fields.ts'
import type { Scope } from '../../text/selection.ts'
import { scopeOfUnit } from '../../text/unit.ts'
import type { IndexedPassage } from './word-index.ts'

/** `section`, or a field: one of `fields.ts`, or of the user's own. */
export type Grouping = string
/** From the widest to the narrowest, and then any other field. */
export const GROUPINGS = [...new Set(['language', 'author', 'label', 'work', 'section', ...FIELD_NAMES])]

/** What the rows of the grouped tables hold already. */
const TAKEN = new Set(
  `name document cited scopes passages places count tokens types hapaxes hapax_share per_10000 note lacks
   ttr mattr mtld hdd yule_k`.split(/\s+/),
)

/** The column that names a group in a file. */
export function columnOf(by: Grouping): string {
  return by === 'section' || by === 'work' ? 'document' : TAKEN.has(by) ? 'group' : by
}

/** It also has its `columnOf`: the field's value, or the `document` of a work or a section. */
export interface NamedGroup {
  document?: string
  /** For a work or a section. */
  cited?: Cited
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
    const { work, title, before } = passage.unit
    if (!before || passages[at - 1]?.unit.work.key !== work.key) opening = at
    const name = by === 'section' || by === 'work' ? work.name : valueOf(passage.unit, by)
    const key = by === 'section' ? opening : groupKey(passage.unit, by)
    if (!groups.has(key)) {
      const filed =
        by === 'section' || by === 'work'
          ? { document: work.document, cited: by === 'work' ? citedAt(work, '') : citedUnit(passage.unit) }
          : { [columnOf(by)]: name }
      const scopes: Scope[] = by === 'work' ? [{ level: 'work', id: Number(work.key) }] : []
      groups.set(key, { ...filed, name, section: by === 'section' ? title : null, scopes, passages: [] })
    }
    groups.get(key)!.passages.push(passage)
    if (by === 'section') groups.get(key)!.scopes.push(scopeOfUnit(passage.unit))
  })
  return [...groups.values()]
}
