import type { Stats } from 'node:fs'
import { readdir, stat } from 'node:fs/promises'
import { basename, join, resolve } from 'node:path'
import { message, type Message } from '../../src-shared/language/message.ts'
import { compareNatural } from '../../src-shared/text/natural-order.ts'
import { clutterCause, conversionAdvice, isNotText } from './clutter.ts'
import { looksBinary } from './encoding.ts'
import { readRange } from './file-bytes.ts'
import { displayName, folderOf, nameFromBytes, realPathOf, systemPath } from './file-names.ts'
import { FORMAT_OF_EXTENSION, extensionOf } from './formats.ts'
import { withoutIncluded } from './included-files.ts'
import { LIMITS } from './limits.ts'
import { reasonOf } from './read-error.ts'
import type { Corpus, FoundSources, Source } from './source.ts'

/** The paths keep their order; the files within a folder come in natural order. Never throws for a bad path. */
export async function findSources(paths: readonly string[]): Promise<FoundSources & { corpora: Corpus[] }> {
  const found: FoundSources[] = []
  for (const path of paths) found.push(await findUnder(path))
  nameApart(found, paths)
  const all = await withoutIncluded({
    sources: found.flatMap(({ sources }) => sources),
    skipped: found.flatMap(({ skipped }) => skipped),
  })
  const kept = new Set(all.sources)
  return {
    ...all,
    corpora: found.map(({ sources }, at) => ({
      path: paths[at],
      sources: sources.filter((source) => kept.has(source)),
    })),
  }
}

async function findUnder(given: string): Promise<FoundSources> {
  if (given === '-') return { sources: [{ path: '-', name: '-', folder: null, size: null, modified: 0 }], skipped: [] }
  const path = resolve(given)
  try {
    const stats = await stat(systemPath(path))
    if (stats.isDirectory()) return await new FolderWalk().run(path)
    return { sources: [sourceAt(path, displayName(basename(path)), stats)], skipped: [] }
  } catch (error) {
    return { sources: [], skipped: [{ path, name: given, cause: reasonOf(error), failed: true }] }
  }
}

function sourceAt(path: string, name: string, stats: Stats): Source {
  const folder = stats.isFile() ? folderOf(path) : null
  return { path, name, folder, size: stats.isFile() ? stats.size : null, modified: stats.mtimeMs }
}

/** Where two of the paths yield the same name for different files, names start from the path as it was given. */
function nameApart(found: readonly FoundSources[], paths: readonly string[]): void {
  const pathOfName = new Map<string, string>()
  const clash = found
    .flatMap(({ sources }) => sources)
    .some(({ name, path }) => (pathOfName.get(name) ?? pathOfName.set(name, path).get(name)) !== path)
  if (!clash) return
  found.forEach(({ sources }, n) => {
    for (const source of sources) {
      if (source.path === '-') continue
      source.name = (source.path === resolve(paths[n]) ? paths[n] : join(paths[n], source.name)).replaceAll('\\', '/')
    }
  })
}

interface Entry {
  path: string
  name: string
  depth: number
}

class FolderWalk {
  private readonly found: FoundSources = { sources: [], skipped: [] }
  private readonly seen = new Set<string>()
  /** Followed last, so that a file is known by its own name and not by a link's. */
  private readonly links: Entry[] = []

  async run(root: string): Promise<FoundSources> {
    const real = await realPathOf(root)
    this.seen.add(real)
    await this.list({ path: root, name: '', depth: 0 }, real)
    for (const link of this.links) await this.visit(link, null, root)
    for (const source of this.found.sources) source.root = root
    this.found.sources.sort((a, b) => compareNatural(a.name, b.name))
    this.found.skipped.sort((a, b) => compareNatural(a.name, b.name))
    return this.found
  }

  private async list(folder: Entry, real: string): Promise<void> {
    const children = await readdir(systemPath(folder.path), { withFileTypes: true, encoding: 'buffer' })
    for (const child of children.sort((a, b) => Buffer.compare(a.name, b.name))) {
      const own = nameFromBytes(child.name)
      const name = (folder.name && `${folder.name}/`) + displayName(own)
      const entry = { path: join(folder.path, own), name, depth: folder.depth + 1 }
      const clutter = clutterCause(own)
      if (clutter !== null) this.skip(entry, clutter, false)
      else if (child.isSymbolicLink()) this.links.push(entry)
      else await this.visit(entry, join(real, own), null)
    }
  }

  /** `root` is given for a link: one that leads above the root would draw in the folders around the corpus. */
  private async visit(entry: Entry, known: string | null, root: string | null): Promise<void> {
    try {
      const real = known ?? (await realPathOf(entry.path))
      const leadsUp = root !== null && (await realPathOf(root)).startsWith(join(real, '/'))
      if (leadsUp || this.seen.has(real)) return this.skip(entry, message('secondLink'), false)
      this.seen.add(real)
      const stats = await stat(systemPath(entry.path))
      if (stats.isFile()) await this.take(entry, stats)
      else if (!stats.isDirectory()) this.skip(entry, message('notOrdinary'), false)
      else if (entry.depth <= LIMITS.folderDepth) await this.list(entry, real)
      else this.skip(entry, message('tooDeepFolders', { limit: LIMITS.folderDepth }), true)
    } catch (error) {
      const code = (error as NodeJS.ErrnoException).code
      if (code === 'ELOOP') this.skip(entry, message('circularLink'), false)
      else if (code === 'ENOENT' && known === null)
        this.skip(entry, message('brokenLink'), FORMAT_OF_EXTENSION.has(extensionOf(entry.name)))
      else this.skip(entry, reasonOf(error), true)
    }
  }

  private async take(entry: Entry, stats: Stats): Promise<void> {
    const advice = conversionAdvice(entry.name)
    if (advice !== null) return this.skip(entry, advice, true)
    if (stats.size === 0) return this.skip(entry, message('empty'), false)
    const known = FORMAT_OF_EXTENSION.has(extensionOf(entry.name))
    if (!known && (isNotText(entry.name) || looksBinary(await readRange(entry.path, 0, 4096)))) {
      return this.skip(entry, message('notText'), false)
    }
    if (extensionOf(entry.name) === 'json') {
      const { holdsText } = await import('./json/holds-text.ts')
      if (!(await holdsText(entry.path, stats.size))) return this.skip(entry, message('notText'), false)
    }
    this.found.sources.push(sourceAt(entry.path, entry.name, stats))
  }

  private skip({ path, name }: Entry, cause: Message, failed: boolean): void {
    this.found.skipped.push({ path, name, cause, failed })
  }
}
