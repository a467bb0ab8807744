import type { Encoded, Encoder, TimedVector } from '../../src-shared/analyses/clustering/models.ts'
import type { Chunk, Mapper } from '../../src-shared/analyses/job.ts'
import type { TextPassage } from '../../src-shared/analyses/similarity/passages.ts'
import { encode } from './encoder.ts'
import type { Model } from './model-folder.ts'

/** A second or a few of work, which is all that a cancellation loses. */
const PASSAGES_IN_A_CHUNK = 8

/** Keeps one model's vectors from one query to the next. */
export interface VectorStore {
  /** Null for a passage that has not been encoded. */
  read(passages: readonly TextPassage[]): Promise<(TimedVector | null)[]>
  write(passages: readonly TextPassage[], vectors: readonly TimedVector[]): Promise<void>
}

export const encodeTexts: Mapper<Model, Chunk & { texts: string[] }, Encoded[]> = {
  name: 'encode passages',
  map: ({ texts }, model) => encode(model, texts),
}

export function passageEncoder(model: Model, store?: VectorStore): Encoder {
  const encode: Encoder['encode'] = async (run, passages) => {
    const kept = (await store?.read(passages)) ?? []
    const missing = passages.filter((_, row) => !kept[row])
    const chunks = Array.from({ length: Math.ceil(missing.length / PASSAGES_IN_A_CHUNK) }, (_, at) => {
      const texts = missing.slice(at * PASSAGES_IN_A_CHUNK, (at + 1) * PASSAGES_IN_A_CHUNK).map(({ text }) => text)
      return { texts, bytes: texts.length }
    })
    const [made, stage] = [[] as TimedVector[], { title: 'Encoding', total: missing.length, isHeavy: true }]
    let start = performance.now()
    for await (const some of chunks.length > 0 ? run.map(encodeTexts, model, chunks, stage) : []) {
      const vectors = some.map((one) => ({ ...one, milliseconds: (performance.now() - start) / some.length }))
      start = performance.now()
      await store?.write(missing.slice(made.length, made.length + some.length), vectors)
      made.push(...vectors)
    }
    const fresh = made.values()
    return passages.map((_, row) => kept[row] ?? fresh.next().value!)
  }
  return { ...model, encode }
}
