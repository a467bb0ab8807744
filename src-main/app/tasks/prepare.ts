// The analysis behind an import.
import { isSum } from '../../../src-shared/layers/layer.ts'
import { selectionOf } from '../../../src-shared/text/selection.ts'
import type { Wanted } from '../../corpus/text-source.ts'
import type { Library } from '../../library/client.ts'
import { nameOf } from '../../library/packed-values.ts'
import { withRunner } from '../library-run.ts'

/** Only when it is needed, so that no other task waits for every analysis to load. */
async function prepared(): Promise<readonly Wanted[]> {
  return (await import('../../../src-shared/analyses/prepared.ts')).PREPARED
}

/** The files that lack any of what the views open with, in reading order. */
export async function unpreparedFiles(library: Library, corpusId: number): Promise<{ id: number; size: number }[]> {
  const { documents } = await library.listDocuments({ scopes: [{ level: 'corpus', id: corpusId }] })
  const missing = await library.missingResults({ ids: [...documents.keys()], names: (await prepared()).map(nameOf) })
  return [...missing.keys()].map((id) => ({ id, size: documents.get(id)!.size }))
}

export async function prepareFiles(library: Library, ids: number[]): Promise<void> {
  const [all, selection] = [await prepared(), selectionOf(...ids.map((id) => ({ level: 'document', id }) as const))]
  await withRunner(library, selection, [], (runner) => runner.prepare(selection, all))
}

/** Adds up the corpus's totals, and works out what else the views open with. */
export async function prepareCorpus(library: Library, id: number): Promise<void> {
  const [all, selection] = [await prepared(), selectionOf({ level: 'corpus', id })]
  await withRunner(
    library,
    selection,
    all.map(({ layer }) => layer),
    async (runner) => {
      for (const { layer, options } of all) if (isSum(layer)) await runner.on(selection).total(layer, options as never)
      await (await import('../../../src-shared/analyses/prepared.ts')).prepareAnswers(runner.on(selection))
    },
  )
}
