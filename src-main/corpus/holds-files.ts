import { readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { clutterCause, conversionAdvice, isNotText } from './clutter.ts'
import { nameFromBytes, systemPath } from './file-names.ts'
import { LIMITS } from './limits.ts'

/**
 * Whether there is anything at a path that may be a text, or that an import's report should explain. It stops at the
 * first such file and opens none, so it is quick on any corpus.
 */
export async function holdsFiles(path: string, depth: number = 0): Promise<boolean> {
  try {
    const stats = await stat(systemPath(path))
    if (!stats.isDirectory())
      return depth === 0 || conversionAdvice(path) !== null || (stats.size > 0 && !isNotText(path))
    if (depth > LIMITS.folderDepth) return true
    for (const bytes of await readdir(systemPath(path), { encoding: 'buffer' })) {
      const name = nameFromBytes(bytes)
      if (clutterCause(name) === null && (await holdsFiles(join(path, name), depth + 1))) return true
    }
    return false
  } catch (error) {
    return depth > 0 || (error as NodeJS.ErrnoException).code !== 'ENOENT'
  }
}
