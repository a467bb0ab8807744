import { findSources } from '../src-main/corpus/find-sources.ts'
import type { ReadOptions } from '../src-main/corpus/reading.ts'
import { fileSource } from '../src-main/corpus/text-source.ts'
import { Runner } from '../src-main/engines/runner.ts'
import { sequentialEngine } from '../src-main/engines/sequential.ts'
import type { Run } from '../src-shared/analyses/run.ts'
import type { Need } from '../src-shared/layers/layer.ts'
import { selectionOf } from '../src-shared/text/selection.ts'

/** The files under a path, on this thread. Of several paths, the others are the corpora from 2 on. */
export async function runOn(paths: string | string[], needs: readonly Need[], read: ReadOptions = {}): Promise<Run> {
  const source = fileSource((await findSources([paths].flat())).corpora, { read })
  return new Runner({ source, engine: sequentialEngine() }, needs).on(selectionOf({ level: 'corpus', id: 1 }))
}
