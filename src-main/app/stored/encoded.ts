// An encoder's vectors, as the library keeps them.
import { createHash } from 'node:crypto'
import { inflateRawSync } from 'node:zlib'
import type { Encoded } from '../../../src-shared/analyses/clustering/models.ts'
import type { TextPassage } from '../../../src-shared/analyses/similarity/passages.ts'
import type { Model } from '../../encoder/model-folder.ts'
import { encodePassages } from '../../jobs/encode-passages.ts'
import type { Library } from '../../library/client.ts'
import { pack } from '../../library/layer-store.ts'
import type { VectorKey } from '../../library/queries/vectors.ts'
import { spread } from '../spark/spread.ts'

const VECTORS_IN_A_READ = 500

export interface KeptVector extends Encoded {
  milliseconds: number
}

function keyOf({ fingerprint }: Model, { sectionId, text }: TextPassage): VectorKey {
  return { sectionId, digest: `${fingerprint}:${createHash('sha256').update(text).digest('hex').slice(0, 32)}` }
}

/** Null for a passage that this model has not encoded. */
export async function keptVectors(
  library: Library,
  model: Model,
  passages: readonly TextPassage[],
): Promise<(KeptVector | null)[]> {
  const kept: (KeptVector | null)[] = []
  while (kept.length < passages.length) {
    const keys = passages.slice(kept.length, kept.length + VECTORS_IN_A_READ).map((passage) => keyOf(model, passage))
    for (const data of await library.readVectors(keys)) {
      const stored = data && JSON.parse(inflateRawSync(data).toString())
      const bytes = stored && new Uint8Array(Buffer.from(stored.vector, 'base64'))
      kept.push(stored && { ...stored, vector: new Float32Array(bytes.buffer) })
    }
  }
  return kept
}

export async function encodeAndKeep(library: Library, model: Model, passages: readonly TextPassage[]): Promise<void> {
  const texts = passages.map(({ text }) => text)
  let done = 0
  for await (const batch of spread(encodePassages, model, encodePassages.split(texts, 0), texts.length)) {
    const milliseconds = batch.milliseconds / batch.partial.length
    await library.storeVectors(
      batch.partial.map(({ vector, isCut }) => ({
        ...keyOf(model, passages[done++]),
        data: pack({ vector: Buffer.from(vector.buffer).toString('base64'), isCut, milliseconds }),
      })),
    )
  }
}
