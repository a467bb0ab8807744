import type { Scope } from '../../src-shared/contract/message.ts'
import type { Library } from '../library/client.ts'
import type { Activities, Control } from './activities.ts'
import type { AnalysisName } from './analyses/index.ts'
import { catalogue } from './strings.ts'
import { isCancellation, type Workers } from './workers.ts'

const t = catalogue({ analysing: [(name: string) => `Analysing ${name}`, (name: string) => `Analisi di ${name}`] })

/** Sees to it that the library holds an analysis of every document that a scope touches. */
export class Analyst {
  readonly #library: Library
  readonly #workers: Workers
  readonly #activities: Activities
  readonly #running = new Map<string, Promise<void>>()

  constructor(library: Library, workers: Workers, activities: Activities) {
    this.#library = library
    this.#workers = workers
    this.#activities = activities
  }

  /** Has the analysis made where it is missing, and then runs `use`, again if the texts changed in between. */
  async using<Result>(scope: Scope, analysis: AnalysisName, use: () => Promise<Result>): Promise<Result> {
    for (;;) {
      const { revision } = await this.#library.revisionOf(scope)
      try {
        await this.#ensure(scope, analysis)
        return await use()
      } catch (error) {
        if (isCancellation(error) || (await this.#library.revisionOf(scope)).revision === revision) throw error
      }
    }
  }

  /** Requests that need the same analysis share one activity. */
  async #ensure(scope: Scope, analysis: AnalysisName): Promise<void> {
    const key = `${analysis} ${scope.level} ${scope.id}`
    await this.#running.get(key)
    if ((await this.#library.unanalysedDocuments({ scope, analysis })).length === 0) return
    const name = await this.#library.nameScope(scope)
    if (!this.#running.has(key)) {
      const work = (control: Control): Promise<void> =>
        analyse(this.#library, this.#workers, { scope, analysis }, control)
      this.#running.set(
        key,
        this.#activities.run(t.analysing(name), work).finally(() => this.#running.delete(key)),
      )
    }
    await this.#running.get(key)
  }
}

export async function analyse(
  library: Library,
  workers: Workers,
  { scope, analysis }: { scope: Scope; analysis: AnalysisName },
  control: Control,
): Promise<void> {
  const documents = await library.unanalysedDocuments({ scope, analysis })
  await workers.share(documents, control, (some) =>
    workers.run.analyseDocuments({ ids: some.map(({ id }) => id), analysis }, control.signal),
  )
}
