import type { SavedSelection } from '../../src-shared/contract/selections.ts'
import { selectionOf, type Condition, type Scope, type Selection } from '../../src-shared/text/selection.ts'
import { useLibrary } from './library.ts'

/** A saved selection by its id, or conditions on the whole library that have not been saved, such as one poet's name. */
export type Among = number | { name: string; where: Condition[] }

/** A scope with the path that leads to it: a corpus, one of its works, or a canto of that. A selection goes before it. */
export interface Choice {
  corpusId: number
  workId: number | null
  sectionId: number | null
  among?: Among | null
}

export function scopeOf({ corpusId, workId, sectionId }: Choice): Scope {
  if (sectionId !== null) return { level: 'section', id: sectionId }
  return workId === null ? { level: 'corpus', id: corpusId } : { level: 'work', id: workId }
}

/** Undefined for one that has been removed. */
export function selectionAmong(among: Choice['among']): (Selection & Partial<SavedSelection>) | undefined {
  const { saved, library } = useLibrary().selections
  if (typeof among === 'number') return saved.find(({ id }) => id === among)
  return among ? { ...among, scopes: library } : undefined
}

export function selected(choice: Choice): Selection {
  const chosen = selectionAmong(choice.among)
  return chosen ? { name: chosen.name, scopes: chosen.scopes, where: chosen.where } : selectionOf(scopeOf(choice))
}
