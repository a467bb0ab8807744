import type { Scope } from '../../src-shared/text/selection.ts'

/** Conditions on `document`, for the documents that a scope touches. They bind `:id`. */
export const DOCUMENTS_IN: Record<Scope['level'], string> = {
  corpus: 'document.corpus_id = :id',
  document: 'document.id = :id',
  work: 'document.id = (SELECT document_id FROM work WHERE id = :id)',
  section: 'document.id = (SELECT document_id FROM section WHERE id = :id)',
}

/** Conditions on `section` joined to `document`. They bind `:id`. */
export const SECTIONS_IN: Record<Scope['level'], string> = {
  ...DOCUMENTS_IN,
  work: `${DOCUMENTS_IN.work} AND section.work = (SELECT number FROM work WHERE id = :id)`,
  section: 'section.id = :id',
}
