// A sentence encoder on disk, laid out as on Hugging Face.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { message, messageOf, Refusal, type Message } from '../../src-shared/language/message.ts'

/** What all-MiniLM reads, for a folder that does not say. */
const USUAL_TOKENS = 256
/** A tokenizer with no limit says 1e30. */
const NO_LIMIT = 1e9

export const NETWORK_FILE = 'onnx/model.onnx'
/** A large network keeps its weights beside it, under its own name with one of these endings. */
export const WEIGHTS_ENDINGS = ['_data', '.data']
export const TOKENIZER_FILES = ['tokenizer.json', 'tokenizer_config.json']
export const SETTINGS_FILES = ['config.json', 'sentence_bert_config.json', 'modules.json', '1_Pooling/config.json']

export interface Model {
  folder: string
  /** The ONNX file. */
  network: string
  /** The files beside it that hold its weights. */
  weights: string[]
  /** A longer passage is cut short. */
  mostTokens: number
  lowerCase: boolean
  pooling: 'mean' | 'cls'
  /** Changes when any of the model's files does, and so tells which kept vectors are its own. */
  fingerprint: string
}

export function isModelName(name: string): boolean {
  return /^\w[\w.-]*\/\w[\w.-]*$/.test(name)
}

/** Where a downloaded model lies. The application and the command line share it. */
export function downloadFolder(name: string): string {
  const { TERZINA_MODELS, XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  const cache = XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache')
  return resolve(TERZINA_MODELS || join(cache, 'terzina', 'models'), name)
}

/** Throws an error that is fit to show. */
export function readModel(folder: string): Model {
  const unfit = (cause: Message): Error => new Refusal('unfitEncoder', { folder, cause })
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw unfit(message('noModelFolder'))
  const network = [NETWORK_FILE, 'model.onnx'].find((file) => existsSync(join(folder, file)))
  if (!network) throw unfit(message('noNetworkFile', { file: NETWORK_FILE }))
  const missing = TOKENIZER_FILES.find((file) => !existsSync(join(folder, file)))
  if (missing) throw unfit(message('noModelFile', { file: missing }))

  const [config, sentence, modules, pooling] = SETTINGS_FILES.map((file) => readSettings(folder, file))
  const further = Object.values(modules)
    .map((step) => String((step as { type?: string } | null)?.type).replace(/.*\./, ''))
    .find((type) => !['Transformer', 'Pooling', 'Normalize'].includes(type))
  if (further) throw unfit(message('furtherStep', { step: further }))
  const stated = Object.keys(pooling).filter((key) => key.startsWith('pooling_mode_') && pooling[key] === true)
  const mode = String(pooling.pooling_mode ?? (stated.join(' and ') || 'mean')).replace(/pooling_mode_|_tokens?/g, '')
  if (mode !== 'mean' && mode !== 'cls') throw unfit(message('otherPooling', { mode }))

  const weights = WEIGHTS_ENDINGS.map((ending) => network + ending).filter((file) => existsSync(join(folder, file)))
  const stamps = [network, ...weights, ...TOKENIZER_FILES].map((file) => statSync(join(folder, file)))
  const mostTokens = lengthLimit(config, sentence, readSettings(folder, 'tokenizer_config.json'))
  const times = stamps.map(({ size, mtimeMs }) => [size, mtimeMs])
  const identity = [resolve(folder), times, config, sentence, mode, mostTokens]
  return {
    folder: resolve(folder),
    network: resolve(folder, network),
    weights: weights.map((file) => resolve(folder, file)),
    mostTokens,
    lowerCase: sentence.do_lower_case === true,
    pooling: mode,
    fingerprint: createHash('sha256').update(JSON.stringify(identity)).digest('hex').slice(0, 16),
  }
}

type Settings = Record<string, unknown>

/** Older versions of sentence-transformers write the limit in their own settings, and newer ones in the tokenizer's. */
function lengthLimit(config: Settings, sentence: Settings, tokenizer: Settings): number {
  const ofTokenizer = Number(tokenizer.model_max_length)
  const stated = Number(sentence.max_seq_length) || (ofTokenizer < NO_LIMIT && ofTokenizer) || USUAL_TOKENS
  // These networks number their positions from 2.
  const unused = /roberta|mpnet|camembert/.test(String(config.model_type)) ? 2 : 0
  return Math.min(stated, Number(config.max_position_embeddings) - unused || Infinity)
}

/** Empty if the file is not there. */
export function readSettings(folder: string, file: string): Settings {
  const path = join(folder, file)
  try {
    return existsSync(path) ? { ...JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, '')) } : {}
  } catch (error) {
    throw new Refusal(message('unreadableSettings', { path, cause: messageOf(error) }), { cause: error })
  }
}
