import { existsSync } from 'node:fs'
import { MODELS } from '../../src-shared/analyses/clustering/models.ts'
import { downloadFolder, isModelName, readModel, type Model } from '../encoder/model-folder.ts'
import type { CommonFlags } from './flags.ts'
import { tell } from './messages.ts'
import { withProgress } from './passages.ts'

export interface ModelFlags extends CommonFlags {
  model?: string
  download?: boolean
}

/** The network is used only on `--download`. */
export async function chooseModel(flags: ModelFlags): Promise<Model> {
  const { model: name = MODELS[0].name, download, quiet } = flags
  if (existsSync(name) || !isModelName(name)) return readModel(name)
  if (existsSync(downloadFolder(name))) return readModel(downloadFolder(name))
  const size = MODELS.find((model) => model.name === name)?.megabytes
  if (!download) {
    throw new Error(
      `the model ${name} is not on this computer. Add --download to fetch it from Hugging Face` +
        `${size ? ` (about ${size} MB)` : ''}, or give --model a folder that holds an ONNX sentence encoder. ` +
        '--features tfidf and hashed need no model.',
    )
  }
  if (!quiet) tell(`downloading ${name} into ${downloadFolder(name)}`)
  // Left to itself the signal skips the exit handler that removes the unfinished files.
  process.once('SIGINT', () => process.exit(130))
  const { downloadModel } = await import('../encoder/download.ts')
  const folder = await withProgress(flags, 'Downloading', (show) =>
    downloadModel(name, { onProgress: (done, total) => total && show(done / total) }),
  )
  return readModel(folder)
}
