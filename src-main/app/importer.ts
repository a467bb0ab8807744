import { basename, dirname } from 'node:path'
import type { Library } from '../library/client.ts'
import type { Activities, Control } from './activities.ts'
import { analyse } from './analyst.ts'
import { catalogue } from './words.ts'
import { isCancellation, type Workers } from './workers.ts'

const t = catalogue({ reading: [(name: string) => `Reading ${name}`, (name: string) => `Lettura di ${name}`] })

interface Needs {
  library: Library
  workers: Workers
  activities: Activities
  onChange(): void
  onProblem(message: string): void
}

/** Reading takes about this share of an import's time, and counting the rest. */
const READING = 0.5

/** Brings folders into the library. Every text is stored before any is counted, so that it can be read at once. */
export class Importer {
  readonly #needs: Needs
  readonly #running = new Map<number, { controller: AbortController; ended: Promise<void> }>()
  #interrupted = false

  constructor(needs: Needs) {
    this.#needs = needs
  }

  /** Answers with the corpus's id while the import goes on. Of a corpus that is known, only changed files are read. */
  async open(roots: string[], name: string = nameFor(roots)): Promise<number> {
    const corpusId = await this.#needs.library.findOrAddCorpus({ name, roots })
    await this.resume(corpusId)
    return corpusId
  }

  async resume(corpusId: number): Promise<void> {
    const { library, activities, onChange, onProblem } = this.#needs
    const corpus = (await library.listCorpora()).find(({ id }) => id === corpusId)
    if (!corpus || this.#running.has(corpusId)) return
    const controller = new AbortController()
    const begun = library.setCorpusState({ corpusId, state: 'importing' })
    const ended = begun
      .then(() => activities.run(t.reading(corpus.name), (control) => this.#import(corpus, control), controller))
      .then(
        () => library.setCorpusState({ corpusId, state: 'ready' }),
        async (error: Error) => {
          if (this.#interrupted) return
          if (!isCancellation(error)) onProblem(error.message)
          await library.setCorpusState({ corpusId, state: 'paused' })
        },
      )
      .catch((error: Error) => onProblem(error.message))
      .finally(() => {
        this.#running.delete(corpusId)
        onChange()
      })
    this.#running.set(corpusId, { controller, ended })
    await begun
  }

  async resumeInterrupted(): Promise<void> {
    for (const { id, state } of await this.#needs.library.listCorpora()) {
      if (state === 'importing') await this.resume(id)
    }
  }

  async cancel(corpusId: number): Promise<void> {
    const running = this.#running.get(corpusId)
    running?.controller.abort()
    await running?.ended
  }

  /** For quitting: the imports stay `importing`, and go on at the next start. */
  interrupt(): void {
    this.#interrupted = true
    for (const { controller } of this.#running.values()) controller.abort()
  }

  async #import({ id, roots }: { id: number; roots: string[] }, { signal, progress }: Control): Promise<void> {
    const { library, workers, onChange } = this.#needs
    await workers.run.listFiles({ corpusId: id, roots }, signal)
    const reading = { signal, progress: (share: number) => progress(READING * share) }
    await workers.each(await library.pendingFiles(id), reading, async (file) => {
      await workers.run.importFile(file, signal).catch(async (error: Error) => {
        if (isCancellation(error)) throw error
        await library.failFile({ documentId: file.id, cause: error.message })
      })
      onChange()
    })
    const counting = { signal, progress: (share: number) => progress(READING + (1 - READING) * share) }
    await analyse(library, workers, { scope: { level: 'corpus', id }, analysis: 'scanned:syllables:auto' }, counting)
  }
}

function nameFor(roots: readonly string[]): string {
  return (roots.length === 1 ? basename(roots[0]) : `${basename(dirname(roots[0]))} (${roots.length})`) || roots[0]
}
