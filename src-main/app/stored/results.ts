import { deflateRawSync, inflateRawSync } from 'node:zlib'
import type { Scope } from '../../../src-shared/contract/message.ts'
import type { Library } from '../../library/client.ts'
import type { SectionEntry } from '../../library/queries/sections.ts'
import type { Analysis } from '../analyses/analysis.ts'
import { ANALYSES, type AnalysisName, type ResultOf } from '../analyses/index.ts'

const SECTIONS_AT_ONCE = 50

export function pack(result: unknown): Uint8Array {
  return deflateRawSync(JSON.stringify(result), { level: 1 })
}

function unpack<Result>(data: Uint8Array | null): Result {
  if (data === null) throw new Error('The texts changed while they were being analysed. Try again.')
  return JSON.parse(inflateRawSync(data).toString())
}

/** Adds results up in batches, so that few are held at once. */
export class RunningTotal<Result> {
  readonly #analysis: Analysis<Result>
  #results: Result[] = []

  constructor(analysis: Analysis<Result>) {
    this.#analysis = analysis
  }

  add(result: Result): void {
    if (this.#results.push(result) > SECTIONS_AT_ONCE) this.#results = [this.value()]
  }

  value(): Result {
    return this.#analysis.total(this.#results)
  }
}

/** For use within `analyst.using`. A corpus's total is added up from its documents', and kept. */
export async function resultOf<Name extends AnalysisName>(
  library: Library,
  scope: Scope,
  analysis: Name,
): Promise<ResultOf<Name>> {
  const basis = await library.revisionOf(scope)
  const stored = await library.readResult({ scope, analysis })
  if (stored !== null || scope.level !== 'corpus') return unpack(stored)
  const running = new RunningTotal(ANALYSES[analysis] as Analysis<unknown>)
  for (const { id } of await library.listWorks(scope.id)) {
    running.add(unpack(await library.readResult({ scope: { level: 'document', id }, analysis })))
  }
  const total = running.value()
  await library.storeResults({ basis, entries: [{ scope, results: { [analysis]: pack(total) } }] })
  return total as ResultOf<Name>
}

/** For use within `analyst.using`: the result of each of the sections. */
export async function* sectionResults<Name extends AnalysisName>(
  library: Library,
  sections: readonly SectionEntry[],
  analysis: Name,
): AsyncGenerator<[SectionEntry, ResultOf<Name>]> {
  for (let done = 0; done < sections.length; done += SECTIONS_AT_ONCE) {
    const batch = sections.slice(done, done + SECTIONS_AT_ONCE)
    const packed = await library.readSectionResults({ ids: batch.map(({ id }) => id), analysis })
    for (const [index, section] of batch.entries()) yield [section, unpack(packed[index])]
  }
}
