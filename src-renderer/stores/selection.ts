import { selectionOf, type Scope, type Selection } from '../../src-shared/text/selection.ts'

/** A scope with the path that leads to it: a corpus, one of its works, or a canto of that. */
export interface Choice {
  corpusId: number
  workId: number | null
  sectionId: number | null
}

export function scopeOf({ corpusId, workId, sectionId }: Choice): Scope {
  if (sectionId !== null) return { level: 'section', id: sectionId }
  return workId === null ? { level: 'corpus', id: corpusId } : { level: 'work', id: workId }
}

export function selected(choice: Choice): Selection {
  return selectionOf(scopeOf(choice))
}
