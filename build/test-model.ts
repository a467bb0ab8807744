import { existsSync } from 'node:fs'
import { downloadModel } from '../src-main/encoder/download.ts'
import { downloadFolder } from '../src-main/encoder/model-folder.ts'

const TEST_MODEL = 'Xenova/all-MiniLM-L6-v2'
export const NO_TEST_MODEL = `skipped: needs ${TEST_MODEL}, which TERZINA_TEST_DOWNLOAD=1 downloads`

/** Its folder, or null. Even a test downloads a model only when it is asked to. */
export async function testModel(): Promise<string | null> {
  const isAtHand = existsSync(downloadFolder(TEST_MODEL)) || Boolean(process.env.TERZINA_TEST_DOWNLOAD)
  return isAtHand ? downloadModel(TEST_MODEL) : null
}
