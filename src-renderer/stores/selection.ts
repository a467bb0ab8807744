import { selectionOf, type Scope, type Selection } from '../../src-shared/text/selection.ts'

/** A scope with the path that leads to it: a corpus, one of its works, or a canto of that. */
export interface Choice {
  corpusId: number
  documentId: number | null
  sectionId: number | null
}

export function scopeOf({ corpusId, documentId, sectionId }: Choice): Scope {
  if (sectionId !== null) return { level: 'section', id: sectionId }
  return documentId === null ? { level: 'corpus', id: corpusId } : { level: 'document', id: documentId }
}

export function selected(choice: Choice): Selection {
  return selectionOf(scopeOf(choice))
}
