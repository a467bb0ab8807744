import type { Scope } from '../../src-shared/contract/message.ts'

/** A scope with the path that leads to it: a corpus, one of its works, or a canto of that. */
export interface Selection {
  corpusId: number
  documentId: number | null
  sectionId: number | null
}

export function scopeOf({ corpusId, documentId, sectionId }: Selection): Scope {
  if (sectionId !== null) return { level: 'section', id: sectionId }
  return documentId === null ? { level: 'corpus', id: corpusId } : { level: 'document', id: documentId }
}
