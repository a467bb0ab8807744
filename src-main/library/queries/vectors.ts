// An encoder's vectors are results of the section that their passage begins in, and so go when it does.
import { atomically, type Database } from '../database.ts'
import { writeResults } from '../result-rows.ts'
import { readResults } from './results.ts'

/** `digest` stands for the model and the passage's words, so a vector is never stale and needs no revision. */
export interface VectorKey {
  sectionId: number
  digest: string
}

export function readVectors(database: Database, keys: VectorKey[]): (Uint8Array | null)[] {
  return keys.map(
    ({ sectionId: id, digest }) => readResults(database, { level: 'section', ids: [id], name: `vector:${digest}` })[0],
  )
}

/** A vector whose section has gone meanwhile is dropped. */
export function storeVectors(database: Database, vectors: (VectorKey & { data: Uint8Array })[]): void {
  const section = database.prepare<[number]>('SELECT 1 FROM section WHERE id = ?')
  atomically(database, () => {
    for (const { sectionId: id, digest, data } of vectors) {
      if (section.get(id)) writeResults(database, { level: 'section', id }, { [`vector:${digest}`]: data })
    }
  })
}
