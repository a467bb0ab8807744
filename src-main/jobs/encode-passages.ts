import type { Encoded } from '../../src-shared/analyses/clustering/models.ts'
import { encode } from '../encoder/encoder.ts'
import type { Model } from '../encoder/model-folder.ts'
import type { Chunk, Job } from '../../src-shared/analyses/job.ts'

/** A few seconds' work. */
const PASSAGES_IN_A_CHUNK = 8

/** Progress counts passages. */
export const encodePassages: Job<readonly string[], Model, Chunk & { texts: string[] }, Encoded[], Encoded[]> = {
  name: 'encode passages',
  *split(all) {
    for (let done = 0; done < all.length; done += PASSAGES_IN_A_CHUNK) {
      const texts = all.slice(done, done + PASSAGES_IN_A_CHUNK)
      yield { texts, bytes: texts.length }
    }
  },
  map: ({ texts }, model) => encode(model, texts),
  empty: () => [],
  merge(left, right) {
    for (const encoded of right) left.push(encoded)
    return left
  },
  finish: (all) => all,
}
