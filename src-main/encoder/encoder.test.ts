import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { NO_TEST_MODEL, testModel } from '../../build/test-model.ts'
import { encode } from './encoder.ts'
import { readModel } from './model-folder.ts'
import { openNetwork, RUNTIMES } from './runtime.ts'
import reference from './sentence-transformers.json' with { type: 'json' }

// The reference is what build/peers/encode.py prints for these, with sentence-transformers/all-MiniLM-L6-v2.
const TEXTS = [
  'Nel mezzo del cammin di nostra vita',
  'Sempre caro mi fu quest’ermo colle,\ne questa siepe',
  `Perché la sera è così dolce? ${'Piangea la luna sopra il mare antico. '.repeat(40)}`,
]

it.for(RUNTIMES)('%s gives the vectors of sentence-transformers, also for a long passage', async (runtime, test) => {
  const folder = await testModel()
  test.skip(folder === null, NO_TEST_MODEL)
  const encoded = await encode({ ...readModel(folder), mostTokens: 256 }, TEXTS, runtime)
  expect(encoded.map(({ isCut }) => isCut)).toEqual([false, false, true])
  encoded.forEach(({ vector }, row) => {
    const dot = vector.reduce((sum, value, at) => sum + value * reference[row][at], 0)
    expect(dot / Math.hypot(...vector)).toBeGreaterThan(0.9999)
  })
})

/** One Gather, from a table of three rows of two that lies in `model.onnx_data`. */
const LOOK_UP =
  'CAg6qAEKLQoFdGFibGUKCWlucHV0X2lkcxIRbGFzdF9oaWRkZW5fc3RhdGUiBkdhdGhlchIBZyosCAMIAhABQgV0YWJsZWobCghsb2NhdGlvbhIPbW9kZWwub25ueF9kYXRhcAFaHAoJaW5wdXRfaWRzEg8KDQgHEgkKAggBCgMSAW5iKAoRbGFzdF9oaWRkZW5fc3RhdGUSEwoRCAESDQoCCAEKAxIBbgoCCAJCBAoAEA0='

it.for(RUNTIMES)('%s reads the weights that lie beside a network', async (runtime) => {
  const folder = mkdtempSync(join(tmpdir(), 'terzina-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'model.onnx'), Buffer.from(LOOK_UP, 'base64'))
  writeFileSync(join(folder, 'model.onnx_data'), Float32Array.of(1, 2, 3, 4, 5, 6))
  for (const file of ['tokenizer.json', 'tokenizer_config.json']) writeFileSync(join(folder, file), '{}')
  const { session, Tensor } = await openNetwork(readModel(folder), runtime)
  const outputs = await session.run({ input_ids: new Tensor('int64', BigInt64Array.of(2n, 0n), [1, 2]) })
  expect([...outputs.last_hidden_state.data]).toEqual([5, 6, 1, 2])
})
