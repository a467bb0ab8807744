import { chmodSync, mkdtempSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { asReadError } from '../../corpus/read-error.ts'

/**
 * Executors may run as another user, so anyone may add a file or open one by its name. Names are random and only the
 * owner may list them, which keeps the results private. The sticky bit lets nobody replace another's file.
 */
const SHARED_MODE = 0o1733

/** Makes a folder for the executors' results. One that is not `isShared` is the user's alone. */
export function makeResultsFolder(parent: string, isShared: boolean): string {
  try {
    const folder = mkdtempSync(join(resolve(parent), 'terzina-spark-'))
    if (isShared) chmodSync(folder, SHARED_MODE)
    return folder
  } catch (error) {
    throw asReadError(parent, error)
  }
}
