// An encoder's vectors, as the library keeps them.
import { createHash } from 'node:crypto'
import type { TimedVector } from '../../src-shared/analyses/clustering/models.ts'
import type { TextPassage } from '../../src-shared/analyses/similarity/passages.ts'
import type { VectorStore } from '../encoder/passage-encoder.ts'
import type { Library } from './client.ts'
import { pack, unpack } from './packed-values.ts'
import type { VectorKey } from './queries/vectors.ts'

const VECTORS_IN_A_READ = 500

export function vectorStore(library: Library, fingerprint: string): VectorStore {
  function keyOf({ unit, text }: TextPassage): VectorKey {
    return {
      sectionId: unit.id,
      digest: `${fingerprint}:${createHash('sha256').update(text).digest('hex').slice(0, 32)}`,
    }
  }
  return {
    async read(passages) {
      const kept: (TimedVector | null)[] = []
      while (kept.length < passages.length) {
        const keys = passages.slice(kept.length, kept.length + VECTORS_IN_A_READ).map(keyOf)
        for (const data of await library.readVectors(keys)) {
          const stored = data && (unpack(data) as Omit<TimedVector, 'vector'> & { vector: string })
          const bytes = stored && new Uint8Array(Buffer.from(stored.vector, 'base64'))
          kept.push(stored && { ...stored, vector: new Float32Array(bytes!.buffer) })
        }
      }
      return kept
    },
    async write(passages, vectors) {
      const packed = vectors.map((one) => pack({ ...one, vector: Buffer.from(one.vector.buffer).toString('base64') }))
      await library.storeVectors(packed.map((data, at) => ({ ...keyOf(passages[at]), data })))
    },
  }
}
