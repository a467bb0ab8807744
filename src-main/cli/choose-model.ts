import { existsSync } from 'node:fs'
import { MODELS, type Encoder } from '../../src-shared/analyses/clustering/models.ts'
import { downloadFolder, isModelName, readModel } from '../encoder/model-folder.ts'
import { passageEncoder } from '../encoder/passage-encoder.ts'
import type { CommonFlags } from './flags.ts'
import { canRedraw, tell } from './messages.ts'
import { progressBar } from './progress-bar.ts'

export async function chooseEncoder(given: string, download: boolean, { quiet }: CommonFlags): Promise<Encoder> {
  const name = given || MODELS[0].name
  const isFolder = existsSync(name) || !isModelName(name)
  if (!isFolder && !existsSync(downloadFolder(name))) await fetchModel(name, download, quiet)
  return passageEncoder(readModel(isFolder ? name : downloadFolder(name)))
}

/** The network is used only on `--download`. */
async function fetchModel(name: string, download: boolean, quiet?: boolean): Promise<void> {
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
  const bar = canRedraw() && !quiet ? progressBar() : null
  const title = 'Downloading'
  await downloadModel(name, { onProgress: (done, total) => total && bar?.show({ title, done, total }) }).finally(
    bar?.clear,
  )
}
