import type * as Onnx from 'onnxruntime-web'
import type { Encoded } from '../../src-shared/analyses/clustering/models.ts'
import { message, messageOf, Refusal } from '../../src-shared/language/message.ts'
import { readSettings, TOKENIZER_FILES, type Model } from './model-folder.ts'
import { fastestRuntime, openNetwork, type Runtime } from './runtime.ts'

/** No token is nearly this long, so a whole book need not be tokenised for the sake of its first page. */
const CHARACTERS_IN_A_TOKEN = 50

type Encoder = (text: string) => Promise<Encoded>

let loaded: { key: string; encoder: Promise<Encoder> } | undefined

/** One passage at a time: padding a batch is wasted work, and would let a vector depend on its neighbours. */
export async function encode(model: Model, texts: readonly string[], runtime?: Runtime): Promise<Encoded[]> {
  const key = `${model.fingerprint} ${runtime}`
  if (loaded?.key !== key) loaded = { key, encoder: load(model, runtime) }
  try {
    const encoder = await loaded.encoder
    const encoded: Encoded[] = []
    for (const text of texts) encoded.push(await encoder(text))
    return encoded
  } catch (error) {
    loaded = undefined
    throw new Refusal(message('encoderFailed', { folder: model.folder, cause: messageOf(error) }), { cause: error })
  }
}

async function load(model: Model, runtime: Runtime = fastestRuntime()): Promise<Encoder> {
  const { folder, mostTokens, lowerCase, pooling } = model
  const { Tokenizer } = await import('@huggingface/tokenizers')
  const [vocabulary, settings] = TOKENIZER_FILES.map((file) => readSettings(folder, file))
  const tokenizer = new Tokenizer(vocabulary, settings)
  const { session, Tensor } = await openNetwork(model, runtime)

  return async (text) => {
    const opening = text.slice(0, mostTokens * CHARACTERS_IN_A_TOKEN).trim()
    const all: number[] = tokenizer.encode(lowerCase ? opening.toLowerCase() : opening).ids
    const isCut = all.length > mostTokens
    // The last token marks the end, and stays.
    const ids = isCut ? [...all.slice(0, mostTokens - 1), all.at(-1)!] : all
    const inputs: Record<string, number[]> = { input_ids: ids, attention_mask: ids.map(() => 1) }
    const tensor = (name: string): Onnx.Tensor =>
      new Tensor('int64', BigInt64Array.from(inputs[name] ?? ids.map(() => 0), BigInt), [1, ids.length])
    const outputs = await session.run(Object.fromEntries(session.inputNames.map((name) => [name, tensor(name)])))
    const states = outputs.last_hidden_state ?? outputs.token_embeddings
    if (states?.type !== 'float32' || states.dims.length !== 3) throw new Refusal('noTokenVectors')
    return { vector: meanOf(states.data as Float32Array, pooling === 'cls' ? 1 : ids.length, states.dims[2]), isCut }
  }
}

function meanOf(states: Float32Array, tokens: number, dimensions: number): Float32Array {
  const sum = new Float64Array(dimensions)
  for (let at = 0; at < tokens * dimensions; at++) sum[at % dimensions] += states[at]
  return Float32Array.from(sum, (value) => value / tokens)
}
