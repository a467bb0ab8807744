import { expect, it } from 'vitest'
import { NO_TEST_MODEL, testModel } from '../../build/test-model.ts'
import { encode } from './encoder.ts'
import { readModel } from './model-folder.ts'
import reference from './sentence-transformers.json' with { type: 'json' }

// The reference is what build/peers/encode.py prints for these, with sentence-transformers/all-MiniLM-L6-v2.
const TEXTS = [
  'Nel mezzo del cammin di nostra vita',
  'Sempre caro mi fu quest’ermo colle,\ne questa siepe',
  `Perché la sera è così dolce? ${'Piangea la luna sopra il mare antico. '.repeat(40)}`,
]

it('gives the vectors of sentence-transformers, also for a passage that is too long', async (test) => {
  const folder = await testModel()
  test.skip(folder === null, NO_TEST_MODEL)
  const encoded = await encode(readModel(folder), TEXTS)
  expect(encoded.map(({ isCut }) => isCut)).toEqual([false, false, true])
  encoded.forEach(({ vector }, row) => {
    const dot = vector.reduce((sum, value, at) => sum + value * reference[row][at], 0)
    expect(dot / Math.hypot(...vector)).toBeGreaterThan(0.9999)
  })
})
