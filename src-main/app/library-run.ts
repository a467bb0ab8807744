import type { Query } from '../../src-shared/analyses/query.ts'
import type { Run } from '../../src-shared/analyses/run.ts'
import type { Selection } from '../../src-shared/text/selection.ts'
import { Cache } from '../engines/cache.ts'
import { Runner } from '../engines/runner.ts'
import type { Library } from '../library/client.ts'
import { librarySource } from '../library/source.ts'
import { taskEngine } from './task-engine.ts'

/** Each lasts as long as its worker's connection. */
const caches = new WeakMap<Library, Cache>()

export function inLibrary<Result>(
  library: Library,
  selection: Selection,
  needs: Query['needs'],
  work: (run: Run) => Promise<Result>,
): Promise<Result> {
  return withRunner(library, selection, needs, (runner) => work(runner.on(selection)))
}

/** Runs `work` on the library's texts, and again if it fails because they changed meanwhile. */
export async function withRunner<Result>(
  library: Library,
  selection: Selection,
  needs: Query['needs'],
  work: (runner: Runner) => Promise<Result>,
): Promise<Result> {
  const cache = caches.get(library) ?? new Cache()
  caches.set(library, cache)
  for (;;) {
    const source = await librarySource(library)
    const revision = JSON.stringify(await source.revision(selection))
    try {
      return await work(new Runner({ ...taskEngine(), source, cache }, needs))
    } catch (error) {
      const isSame = JSON.stringify(await source.revision(selection)) === revision
      if (isSame && (await library.correctionState()).generation === source.generation) throw error
    }
  }
}
