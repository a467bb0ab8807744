import { createHash } from 'node:crypto'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished, vi } from 'vitest'
import { downloadModel } from './download.ts'
import { encode } from './encoder.ts'
import { readModel } from './model-folder.ts'

const NETWORK = 'not really a network'
const FILES = { 'tokenizer.json': '{}', 'tokenizer_config.json': '{}', 'onnx/model.onnx': NETWORK }

/** A hub of our own, which redirects to the large file as the real one does. */
async function hubWith(files, { checksumOf = NETWORK, status = 200, busyFor = 0, pause = {} } = {}) {
  const asked = []
  const server = createServer(({ url }, response) => {
    asked.push(url)
    if (asked.length <= busyFor) return response.writeHead(429, { 'retry-after': '0', ...pause }).end()
    const file = url.replace(/^\/(owner\/model\/resolve\/main|store)\//, '')
    if (status !== 200 || !(file in files)) return response.writeHead(status === 200 ? 404 : status).end()
    if (!file.endsWith('.onnx') || url.startsWith('/store')) return response.end(files[file])
    const checksum = createHash('sha256').update(checksumOf).digest('hex')
    return response.writeHead(302, { location: `/store/${file}`, 'x-linked-etag': `"${checksum}"` }).end()
  })
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening))
  const models = mkdtempSync(join(tmpdir(), 'terzina-'))
  vi.stubEnv('HF_ENDPOINT', `http://127.0.0.1:${server.address().port}`).stubEnv('TERZINA_MODELS', models)
  onTestFinished(() => {
    server.close().closeAllConnections()
    vi.unstubAllEnvs()
    rmSync(models, { recursive: true })
  })
  return { asked, left: () => readdirSync(join(models, 'owner')) }
}

it('downloads a model once, with progress', async () => {
  const { asked, left } = await hubWith({ ...FILES, 'sentence_bert_config.json': '{"max_seq_length":128}' })
  const onProgress = vi.fn()
  const folder = await downloadModel('owner/model', { onProgress })
  expect(readFileSync(join(folder, 'onnx/model.onnx'), 'utf8')).toBe(NETWORK)
  expect(onProgress).toHaveBeenLastCalledWith(NETWORK.length, NETWORK.length)
  expect(readModel(folder)).toMatchObject({ mostTokens: 128, pooling: 'mean' })
  asked.length = 0
  expect([await downloadModel('owner/model'), asked, left()]).toEqual([folder, [], ['model']])
})

it.each([
  ['arrived damaged', FILES, { checksumOf: 'another' }],
  ['has no onnx/model.onnx', { 'tokenizer.json': '{}', 'tokenizer_config.json': '{}' }, {}],
  ['answered 401', FILES, { status: 401 }],
  ['too many requests from this address (429)', FILES, { busyFor: Infinity }],
  ['wait about 10 minutes', FILES, { busyFor: 1, pause: { 'retry-after': '600' } }],
])('leaves nothing behind, and says: %s', async (cause, files, options) => {
  const { left } = await hubWith(files, options)
  await expect(downloadModel('owner/model')).rejects.toThrow(cause)
  expect(left()).toEqual([])
})

it('asks a busy hub again, and fetches the weights that lie beside the network', async () => {
  await hubWith({ ...FILES, 'onnx/model.onnx_data': 'weights' }, { busyFor: 3 })
  const { weights } = readModel(await downloadModel('owner/model'))
  expect(weights.map((path) => readFileSync(path, 'utf8'))).toEqual(['weights'])
})

it.each([
  [{ model_max_length: 128 }, {}, {}, 128],
  [{ model_max_length: 512 }, { max_seq_length: 96 }, {}, 96],
  [{ model_max_length: 1e30 }, {}, {}, 256],
  [{ model_max_length: 600 }, {}, { model_type: 'xlm-roberta', max_position_embeddings: 514 }, 512],
])('takes the length limit from %j, %j and %j', async (tokenizer, sentence, config, limit) => {
  await hubWith({
    ...FILES,
    'tokenizer_config.json': JSON.stringify(tokenizer),
    'sentence_bert_config.json': JSON.stringify(sentence),
    'config.json': JSON.stringify(config),
  })
  expect(readModel(await downloadModel('owner/model')).mostTokens).toBe(limit)
})

it('leaves nothing behind when it is cancelled', async () => {
  const { left } = await hubWith(FILES)
  await expect(downloadModel('owner/model', { signal: AbortSignal.abort() })).rejects.toHaveProperty(
    'name',
    'AbortError',
  )
  expect(left()).toEqual([])
})

it('says what is wrong with a folder', async () => {
  await hubWith(FILES)
  const folder = await downloadModel('owner/model')
  await expect(encode(readModel(folder), ['selva'])).rejects.toThrow(`The encoder in ${folder} could not be run`)
  writeFileSync(join(folder, 'modules.json'), '[{"type":"sentence_transformers.models.Dense"}]')
  expect(() => readModel(folder)).toThrow('it needs a Dense step')
  rmSync(join(folder, 'tokenizer.json'))
  expect(() => readModel(folder)).toThrow('it has no tokenizer.json')
})
