import type { Topic } from '../../src-shared/verse/correction.ts'
import { ENGINE_VERSION } from '../../src-shared/version.ts'
import type { Database } from './database.ts'

/** Packed results, by the name of their analysis. */
export type PackedResults = Record<string, Uint8Array>

/** Stands in the name of a result that depends on those corrections. */
export function topicTag(topic: Topic): string {
  return `<${topic}>`
}

/** What a result is of. A work's total is added up when it is wanted. */
export interface Owner {
  level: keyof typeof RESULT_TABLES
  id: number
}

export const RESULT_TABLES = { corpus: 'corpus_result', document: 'document_result', section: 'section_result' }

export function writeResults(database: Database, { level, id }: Owner, results: PackedResults): void {
  const write = database.prepare(`INSERT OR REPLACE INTO ${RESULT_TABLES[level]} VALUES (?, ?, ?, ?)`)
  for (const [analysis, data] of Object.entries(results)) write.run(id, analysis, ENGINE_VERSION, data)
}
