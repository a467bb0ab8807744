import { stat } from 'node:fs/promises'
import { message } from '../../src-shared/language/message.ts'
import { detectUtf16 } from './encoding.ts'
import { readRange } from './file-bytes.ts'
import { realPathOf, systemPath } from './file-names.ts'
import { extensionOf, FORMAT_OF_EXTENSION } from './formats.ts'
import { LIMITS } from './limits.ts'
import { release } from './release.ts'
import type { FoundSources, Source } from './source.ts'

/** A file that another takes in by XInclude is part of that one, which changes whenever it does. */
export async function withoutIncluded({ sources, skipped }: FoundSources): Promise<FoundSources> {
  const includers = new Map<string, Source>()
  for (const source of sources) {
    if (FORMAT_OF_EXTENSION.get(extensionOf(source.name)) !== 'tei') continue
    // What is wrong with a file is reported when it is read.
    const included = await includedBy(source).catch(() => [])
    if (included.length > 0) source.includes = included.map(({ path }) => path)
    for (const { path, modified } of included) {
      includers.set(path, source)
      source.modified = Math.max(source.modified, modified)
    }
  }
  if (includers.size === 0) return { sources, skipped }
  const found: FoundSources = { sources: [], skipped: [...skipped] }
  for (const source of sources) {
    const { path, name } = source
    const includer = includers.get(await realPathOf(path).catch(() => path))
    if (includer)
      found.skipped.push({ path, name, cause: message('includedBy', { file: includer.name }), failed: false })
    else found.sources.push(source)
  }
  return found
}

async function includedBy(source: Source): Promise<{ path: string; modified: number }[]> {
  if (source.size === null || source.size > LIMITS.markupBytes) return []
  const bytes = await readRange(source.path, 0, source.size)
  const mayInclude = bytes.includes(':include') || bytes.includes('<include') || detectUtf16(bytes) !== null
  release(bytes)
  if (!mayInclude) return []
  const { readXml, withIncludes } = await import('./tei/includes.ts')
  const { included } = await withIncludes((await readXml(source.path, source.size)).text, source)
  return Promise.all(included.map(async (path) => ({ path, modified: (await stat(systemPath(path))).mtimeMs })))
}
