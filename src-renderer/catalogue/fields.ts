import type { WorkSummary } from '../../src-shared/contract/corpus.ts'

/** The names of the user's own fields, but for the siglum, which every work may have. */
export function ownFieldsOf(works: readonly WorkSummary[]): string[] {
  return [...new Set(works.flatMap(({ fields }) => Object.keys(fields)))].filter((name) => name !== 'siglum')
}
